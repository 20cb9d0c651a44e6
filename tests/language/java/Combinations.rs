// The script's classes mixed with the JDK's, in ways that are hard to write back as Java.
// The expected lines are what Java prints.
import robocode.*;
import java.util.*;
import java.util.function.*;
import java.awt.geom.*;

public class Combinations extends AdvancedRobot {
    static class Spot extends Point2D.Double implements Comparable<Spot> {
        static int made;
        int id = made++;

        Spot(double x, double y) {
            super(x, y);
        }

        public int compareTo(Spot o) {
            return java.lang.Double.compare(x, o.x);
        }

        boolean odd() {
            return x == java.lang.Double.POSITIVE_INFINITY || 1 / 0.0 == y;
        }

        public String toString() {
            return "s" + id;
        }
    }

    static class Lru<K, V> extends LinkedHashMap<K, V> {
        Lru() {
            super(4, 0.75f, true);
        }

        protected boolean removeEldestEntry(Map.Entry<K, V> e) {
            return size() > 2;
        }
    }

    static class Jam extends RuntimeException {
        Jam(String m) {
            super(m);
        }
    }

    enum Gun {
        A(1) {
            int f() {
                return 9;
            }
        },
        B(2);
        final int n;

        Gun(int n) {
            this.n = n;
        }

        int f() {
            return n;
        }
    }

    enum Plain { X, Y }

    interface Sizes {
        int[] ALL = {1, 2};
        List<String> NAMES = new ArrayList<>();

        static int first() {
            return ALL[0];
        }
    }

    abstract class Base {
        int v = hook();
        abstract int hook();
        private int secret = 4;
    }

    class Inner {
        private int p = count + 1;

        class Deep {
            int q = p + count;
        }
    }

    static class Bag<T> implements Iterable<T> {
        private final List<T> items = new ArrayList<>();

        Bag<T> with(T... ts) {
            for (T t : ts) items.add(t);
            return this;
        }

        public Iterator<T> iterator() {
            return new Iterator<T>() {
                int at;

                public boolean hasNext() {
                    return at < items.size();
                }

                public T next() {
                    return items.get(at++);
                }
            };
        }
    }

    static class Pair implements Cloneable {
        int a;
        int[] b = {1};

        public Object clone() throws CloneNotSupportedException {
            return super.clone();
        }
    }

    static class Res implements AutoCloseable {
        String n;

        Res(String n) {
            this.n = n;
        }

        public void close() {
            System.out.println("close " + n);
        }
    }

    int count = 2;
    static byte sb = 3;
    static final short K = 7;

    void show(Object o) {
        System.out.println(o);
    }

    public void run() {
        TreeSet<Spot> spots = new TreeSet<>();
        spots.add(new Spot(3, 1));
        spots.add(new Spot(1, 1));
        show(spots + " " + spots.first().odd() + ((Spot) spots.last().clone()).id);
        Lru<String, Integer> l = new Lru<>();
        l.put("a", 1);
        l.put("b", 2);
        l.get("a");
        l.put("c", 3);
        show(l);
        try {
            throw new Jam("x");
        } catch (Jam e) {
            show(e.getMessage() + e.getClass().getSimpleName());
        }
        for (Gun g : Gun.values())
            switch (g) {
                case A:
                    show(g + "" + g.f());
                    break;
                default:
                    show(g.f());
            }
        show(Arrays.asList(Plain.values()) + " " + Sizes.first() + Sizes.NAMES);
        Map<Plain, Double> em = new TreeMap<>();
        em.put(Plain.Y, 1.0);
        em.merge(Plain.X, 2.0, Double::sum);
        show(em);
        Base b = new Base() {
            int hook() {
                return 5;
            }
        };
        show(b.v + b.secret);
        Inner in = new Inner();
        show(in.new Deep().q);
        int t = 0;
        for (int n : new Bag<Integer>().with(1, 2, 3)) t += n;
        show(t);
        try {
            Pair q = new Pair();
            q.a = 3;
            Pair r = (Pair) q.clone();
            show(r.a + " " + (r.b == q.b) + (r == q));
        } catch (CloneNotSupportedException e) {
            show(e);
        }
        try (Res a = new Res("a"); Res c = new Res("c")) {
            show("in");
        }
        Integer i = null;
        Long w = 3L;
        Character ch = 'a';
        Byte by = 4;
        w++;
        ch++;
        show(w + " " + ch + by + i + (sb += K));
        try {
            int z = i;
        } catch (NullPointerException e) {
            show("npe");
        }
        Number num = 2.5f;
        show(num.intValue() + " " + num.doubleValue());
        StringBuilder s = new StringBuilder();
        s.append(1).append('c').append(2.5).append((Object) null).append(sb).append(new Spot(0, 0)).insert(0, true);
        show(s.reverse());
        List<java.awt.Color> cs = new ArrayList<>();
        cs.add(java.awt.Color.red);
        java.awt.Color[] arr = new java.awt.Color[1];
        cs.toArray(arr);
        show(arr[0].getRed());
        List<int[]> rows = new ArrayList<>();
        rows.add(new int[] {2});
        rows.add(new int[] {1});
        rows.sort(Comparator.comparingInt(r -> r[0]));
        show(rows.get(0)[0]);
        List raw = new Vector();
        raw.add("x");
        raw.add(1);
        raw.remove((Object) 1);
        show(raw);
        Supplier<List<String>> mk = ArrayList::new;
        show(mk.get().size());
        Function<Integer, Function<Integer, Integer>> add = x -> y -> x + y + count;
        show(add.apply(1).apply(2));
        final int fin;
        if (t > 1) fin = 1;
        else fin = 2;
        Runnable run = () -> show(fin);
        run.run();
        Object o = t > 1 ? "s" : 1;
        show(o instanceof Comparable);
        show(o.equals("s") + " " + Objects.hash(1, "a"));
        List<String>[] lists = new List[2];
        lists[0] = new LinkedList<>();
        lists[0].add("q");
        show(lists[0]);
        PriorityQueue<Double> pq = new PriorityQueue<>(Collections.reverseOrder());
        pq.add(1.0);
        pq.add(3.0);
        show(pq.poll());
        switch (sb) {
            case 10:
                show("ten");
                break;
            case K:
                show("k");
        }
        Hashtable<String, Spot> h = new Hashtable<>();
        h.put("k", new Spot(1, 2));
        for (Enumeration<Spot> e = h.elements(); e.hasMoreElements();) show(e.nextElement().distance(1, 0));
    }
}
// expect: [s1, s0] false0
// expect: {a=1, c=3}
// expect: xJam
// expect: A9
// expect: 2
// expect: [X, Y] 1[]
// expect: {X=2.0, Y=1.0}
// expect: 9
// expect: 5
// expect: 6
// expect: 3 truefalse
// expect: in
// expect: close c
// expect: close a
// expect: 4 b4null10
// expect: npe
// expect: 2 2.5
// expect: 2s01llun5.2c1eurt
// expect: 255
// expect: 1
// expect: [x]
// expect: 0
// expect: 5
// expect: 1
// expect: true
// expect: true 1089
// expect: [q]
// expect: 3.0
// expect: ten
// expect: 2.0
