package roboscript;

/** The robot's methods that give the library's objects. */
final class RobotMethods {
    /** A file in the robot's data folder. An empty one is made if there is none. */
    public static File getDataFile(String name) {
        File file = new File(getDataDirectory(), name);
        file.createNewFile();
        return file;
    }

    /** The robot's data folder. */
    public static File getDataDirectory() {
        return new File(File.DATA_FOLDER);
    }
}
