package java.io;

/** Marks a class whose objects are meant to be saved or sent. */
@jdk
public interface Serializable {}
