package roboscript.tools;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Loads the native library of the runtime jar on the class path. It prints this JVM's processor
 * type and then, if the library does not load, the reason.
 */
public final class LibraryProbe {
    private LibraryProbe() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        System.out.println(System.getProperty("os.arch"));
        Method load = Class.forName("roboscript.runtime.NativeLibrary").getDeclaredMethod("load");
        load.setAccessible(true);
        try {
            load.invoke(null);
        } catch (InvocationTargetException failure) {
            System.out.println(failure.getCause().getMessage());
            System.exit(1);
        }
    }
}
