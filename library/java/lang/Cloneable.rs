package java.lang;

/** Marks a class whose objects `clone()` may copy. */
@jdk
public interface Cloneable {}
