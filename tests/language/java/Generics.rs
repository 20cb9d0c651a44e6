// Generic classes and methods, raw types, bridges, varargs and inference.
import java.util.*;
import java.util.function.*;
import robocode.*;

public class Generics extends Robot {
    static class Pair<A, B> {
        A first;
        B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }

        <C> Pair<A, C> with(Function<? super B, ? extends C> change) {
            return new Pair<>(first, change.apply(second));
        }
    }

    static class Wave implements Comparable<Wave> {
        final String name;
        final double time;

        Wave(String name, double time) {
            this.name = name;
            this.time = time;
        }

        double getTime() {
            return time;
        }

        public int compareTo(Wave other) {
            return Double.compare(time, other.time);
        }

        public boolean equals(Object other) {
            return other != null && getClass() == other.getClass() && name.equals(((Wave) other).name);
        }

        public int hashCode() {
            return name.hashCode();
        }

        public String toString() {
            return name;
        }
    }

    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<>() {
                int left = 3;

                public boolean hasNext() {
                    return left > 0;
                }

                public Integer next() {
                    return left--;
                }
            };
        }
    }

    enum Side { LEFT, RIGHT }

    static class Leftward implements Supplier<Side> {
        public Side get() {
            return Side.LEFT;
        }
    }

    static <T extends Comparable<? super T>> T largest(Collection<? extends T> items) {
        T best = null;
        for (T item : items) {
            if (best == null || item.compareTo(best) > 0) {
                best = item;
            }
        }
        return best;
    }

    static double sum(Number... numbers) {
        double total = 0;
        for (Number number : numbers) {
            total += number.doubleValue();
        }
        return total;
    }

    public void run() {
        Pair<String, Integer> pair = new Pair<>("a", 1);
        pair.second += 2;
        pair.first += "b";
        System.out.println(pair.first + pair.with(n -> n * 1.5).second.intValue());
        List<Wave> waves = new ArrayList<>(Arrays.asList(new Wave("b", 2), new Wave("c", 1), new Wave("a", 2)));
        Collections.sort(waves);
        System.out.println(waves + " " + largest(waves).name + " " + largest(List.of(3, 9, 4)));
        waves.sort(Comparator.comparingDouble(Wave::getTime).reversed().thenComparing(w -> w.name));
        System.out.println(waves);
        waves.sort(Comparator.comparing(w -> w.name.charAt(0)));
        System.out.println(waves + " " + waves.contains(new Wave("c", 9)));
        Map<String, List<Double>> seen = new TreeMap<>();
        seen.computeIfAbsent("x", key -> new ArrayList<>()).add(1.5);
        for (Map.Entry<String, List<Double>> entry : seen.entrySet()) {
            System.out.println(entry.getKey() + entry.getValue().get(0) * 2);
        }
        Map<String, Integer> hits = new HashMap<>();
        hits.merge("x", 2, Integer::sum);
        hits.merge("x", 3, Integer::sum);
        hits.put("y", 1);
        hits.values().removeIf(count -> count == 1);
        System.out.println(hits + " " + hits.get("none"));
        Vector raw = new Vector();
        raw.add(new Wave("raw", 0));
        raw.add(4);
        System.out.println(((Wave) raw.get(0)).name + ((Integer) raw.get(1) + 1));
        for (double count : new Countdown()) {
            System.out.print(count + " ");
        }
        System.out.println(sum() + sum(1, 2.5, 3L));
        Supplier<Side> side = new Leftward();
        System.out.println(side.get() + " " + new Leftward().get().ordinal());
        Wave[] array = waves.toArray(new Wave[0]);
        Arrays.sort(array, Comparator.reverseOrder());
        Object[] objects = new Object[3];
        System.arraycopy(array, 0, objects, 0, 3);
        Supplier<List<String>> maker = ArrayList::new;
        IntFunction<int[]> arrays = int[]::new;
        System.out.println(objects[2] + " " + maker.get().size() + arrays.apply(4).length);
        waves.forEach(System.out::println);
    }
}

// expect: ab4
// expect: [c, b, a] b 9
// expect: [a, b, c]
// expect: [a, b, c] true
// expect: x3.0
// expect: {x=5} null
// expect: raw5
// expect: 3.0 2.0 1.0 6.5
// expect: LEFT 0
// expect: c 04
// expect: a
// expect: b
// expect: c
