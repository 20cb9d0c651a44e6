package java.util;

/** The older form of `Iterator`, which `Vector` and `Hashtable` give. */
@jdk
public interface Enumeration<E> {
    boolean hasMoreElements();

    E nextElement();
}
