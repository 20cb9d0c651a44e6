package roboscript.portable;

/** Marks the interfaces of a script's function types. */
public interface Func {}
