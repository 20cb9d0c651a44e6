package roboscript;

/** What `new Object()` makes. */
final class PlainObject {
    static Object create() {
        return new PlainObject();
    }
}
