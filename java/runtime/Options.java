package roboscript.runtime;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;

/**
 * What the command line asks of the runtime. It comes in system properties, which a robot cannot
 * set, and is percent-encoded to survive any command line.
 */
final class Options {
    private Options() {}

    /** Returns the file to trace to, or an empty string if tracing is off. */
    static String traceFile() {
        return decode(System.getProperty(Protocol.TRACE_PROPERTY, ""));
    }

    /** Returns the address of the debug adapter that started this JVM, or an empty string. */
    static String debugAddress() {
        return decode(System.getProperty(Protocol.DEBUG_PROPERTY, ""));
    }

    /** Returns the file to reload this script of this jar from, or null. */
    static String liveSource(String jarUrl, String resource) {
        // `URLDecoder` would turn a plus sign in the jar's path into a space.
        String jar = decode(jarUrl.replace("+", "%2B"));
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(Protocol.RELOAD_PROPERTY_PREFIX)) {
                String script = decode(key.substring(Protocol.RELOAD_PROPERTY_PREFIX.length()));
                if ((jar + resource).endsWith("/" + script)) {
                    return decode(System.getProperty(key));
                }
            }
        }
        return null;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, "UTF-8");
        } catch (UnsupportedEncodingException | IllegalArgumentException e) {
            return text;
        }
    }
}
