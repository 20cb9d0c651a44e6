package roboscript.portable;

/** An object of one of a script's classes, in a script that copies objects or names their classes. */
public interface ScriptObject extends Cloneable {
    String scriptClassName();

    Object shallowCopy();
}
