package java.io;

/** Opens a data file for reading text. Wrap it in a `BufferedReader` to read lines. */
public class FileReader extends InputStreamReader {
    public FileReader(File file) throws FileNotFoundException {
        super(new FileInputStream(file));
    }

    public FileReader(String path) throws FileNotFoundException {
        super(new FileInputStream(path));
    }
}
