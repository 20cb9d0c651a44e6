package java.util;

/** A collection with no two equal elements. */
@jdk
public interface Set<E> extends Collection<E> {}
