package java.lang;

/** A function that takes nothing and gives nothing. */
@jdk
public interface Runnable {
    void run();
}
