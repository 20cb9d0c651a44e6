// Java's assertions are off, as in Robocode. A function outside the classes keeps its own.
public class Assertions extends Robot {
    public void run() {
        assert 1 > 2;
        assert(1 > 2);
        System.out.println("off"); // expect: off
        verify(3);
    }
}

void verify(int count) {
    assert(count == 2, "three is not two"); // expect runtime error: three is not two
}
