package java.io;

/** Opens a data file for reading. Wrap it in an `InputStreamReader` or an `ObjectInputStream`. */
public class FileInputStream extends InputStream {
    public FileInputStream(File file) throws FileNotFoundException {
        super(file.dataName());
        if (!file.exists()) {
            throw new FileNotFoundException("there is no data file `" + source + "`");
        }
    }

    public FileInputStream(String path) throws FileNotFoundException {
        this(new File(path));
    }
}
