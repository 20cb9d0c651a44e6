package java.lang;

/** Any boxed number. */
@jdk
public abstract class Number {}
