// Mistakes in generics, nested classes and exceptions, some of which could make a checker loop.
class Loop<T extends U, U extends T> {} // expect error: a type parameter cannot extend this

class Outer extends Outer.Inner { // expect error: belongs to
    class Inner extends Outer {} // expect error: would inherit from itself
}

class Growing<T> {
    Growing<Growing<Growing<T>>> next;
}

class Holder {
    class Part {}

    static Part make() {
        return new Part(); // expect error: belongs to a `Holder`
    }
}

void main() {
    Set<string> names = new HashSet<int>(); // expect error: `Set<string>` is needed here
    Set<int, int> pairs; // expect error: takes one type
    int count = 0;
    count++;
    Runnable show = new Runnable() {
        public void run() {
            println(count); // expect error: `count` changes
        }
    };
    final int once;
    once = 1;
    once = 2; // expect error: may already have its value
    println(new Growing<int>().next.next.next.next.next == null);
    int size = switch (count) { // expect error: does not always give a value
        case 1 -> 2;
    };
    throw "text"; // expect error: cannot be thrown
}
