package roboscript.runtime;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;

/**
 * What the command line asks of the runtime. It comes in system properties, which a robot cannot
 * set, and is percent-encoded to survive any command line.
 */
final class Options {
    private Options() {}

    /** Empty unless calls are to be traced. */
    static String traceFile() {
        return decode(System.getProperty("roboscript.trace", ""));
    }

    /** The file to reload this script of this jar from, or null. */
    static String liveSource(String jarUrl, String resource) {
        String jar = decode(jarUrl.replace("+", "%2B"));
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith("roboscript.reload.")) {
                String script = decode(key.substring("roboscript.reload.".length()));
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
