//! Counts the VM's instructions for each operation as a collection grows tenfold.

use crate::host;
use roboscript::engine::vm::Value;

const SIZES: [usize; 2] = [300, 3000];

/// How an operation's cost grows in the JDK.
#[derive(Clone, Copy, Debug)]
enum Growth {
    Constant,
    Logarithmic,
    Linear,
}

use Growth::*;

impl Growth {
    /// The bounds of the ratio of the two costs. The lower ones show that growth is seen at all.
    fn ratios(self) -> (f64, f64) {
        match self {
            Constant => (0.5, 1.3),
            Logarithmic => (0.8, 1.7),
            Linear => (5.0, 12.0),
        }
    }
}

/// A collection `c`, the statement that gives it its `i`th of `n` elements, and its operations.
/// An operation leaves the size as it was, and its `i` is spread over the elements.
struct Subject(
    &'static str,
    &'static str,
    &'static [(Growth, &'static str)],
);

const ADD: &str = "c.add(i);";
const PUT: &str = "c.put(i, i);";
const LOOP: (Growth, &str) = (Linear, "for (Object item : c) {}");
const HASHED: &[(Growth, &str)] = &[
    (
        Constant,
        "c.put(i, c.remove(i)); c.get(i); c.containsKey(-i);",
    ),
    (
        Constant,
        "c.keySet().contains(i); c.keySet().iterator().next(); c.values().size();",
    ),
    (Constant, "c.merge(i, 1, (a, b) -> a + b);"),
    (Linear, "for (Object entry : c.entrySet()) {}"),
];

const SUBJECTS: &[Subject] = &[
    Subject(
        "ArrayList<Integer> c = new ArrayList<>()",
        ADD,
        &[
            (Constant, "c.set(i, c.get(i)); c.add(i); c.remove(n);"),
            (Constant, "c.subList(i, n).get(0);"),
            (
                Linear,
                "c.removeIf(item -> item % 2 == 0); while (c.size() < n) c.add(c.size());",
            ),
            (Linear, "c.sort(null);"),
            LOOP,
        ],
    ),
    Subject(
        "Stack<Integer> c = new Stack<>()",
        ADD,
        &[
            (
                Constant,
                "c.push(c.pop()); c.elementAt(i); c.elements().nextElement();",
            ),
            (Linear, "c.search(-1);"),
        ],
    ),
    Subject(
        "LinkedList<Integer> c = new LinkedList<>()",
        ADD,
        &[
            (
                Constant,
                "c.addLast(c.removeFirst()); c.add(0, c.remove(n - 1)); c.get(n - 2);",
            ),
            (
                Linear,
                "Collections.reverse(c); c.lastIndexOf(-1); c.hashCode();",
            ),
            LOOP,
        ],
    ),
    Subject(
        "ArrayDeque<Integer> c = new ArrayDeque<>()",
        ADD,
        &[
            (
                Constant,
                "c.addLast(c.removeFirst()); c.push(c.pollLast());",
            ),
            (
                Linear,
                "c.removeIf(item -> item % 2 == 0); while (c.size() < n) c.add(c.size());",
            ),
            LOOP,
        ],
    ),
    Subject(
        "PriorityQueue<Integer> c = new PriorityQueue<>()",
        ADD,
        &[
            (Constant, "c.peek();"),
            (Logarithmic, "c.add(c.poll());"),
            (Linear, "new PriorityQueue<>(c);"),
        ],
    ),
    Subject("HashMap<Integer, Integer> c = new HashMap<>()", PUT, HASHED),
    Subject(
        "Hashtable<Integer, Integer> c = new Hashtable<>()",
        PUT,
        HASHED,
    ),
    Subject(
        "Map<Integer, Integer> c = new LinkedHashMap<>(9, 1, true)",
        PUT,
        HASHED,
    ),
    Subject(
        "Set<Double> c = new HashSet<>()",
        "c.add(i * 1024.0);",
        &[
            (
                Constant,
                "c.remove(i * 1024.0); c.add(i * 1024.0); c.contains(0.5);",
            ),
            (Constant, "c.removeAll(List.of(0.5));"),
            LOOP,
        ],
    ),
    Subject(
        "TreeMap<Integer, Integer> c = new TreeMap<>()",
        PUT,
        &[
            (Logarithmic, "c.put(i, c.remove(i));"),
            (
                Logarithmic,
                "c.floorKey(i); c.tailMap(i).firstKey(); c.headMap(i).isEmpty();",
            ),
            (
                Logarithmic,
                "c.put(c.lastKey() + 1, c.pollFirstEntry().getValue());",
            ),
            (Linear, "for (Object key : c.descendingKeySet()) {}"),
        ],
    ),
    Subject(
        "TreeSet<Integer> c = new TreeSet<>()",
        "c.add(i * 7 % n);",
        &[
            (Logarithmic, "c.remove(i); c.add(i); c.higher(i); c.size();"),
            LOOP,
        ],
    ),
    Subject(
        "List<Integer> c = new Vector<>()",
        ADD,
        &[
            (Logarithmic, "Collections.binarySearch(c, i);"),
            (
                Linear,
                "Collections.shuffle(c, new Random(1)); Collections.max(c);",
            ),
        ],
    ),
    Subject(
        "StringBuilder c = new StringBuilder()",
        "c.append(\"abcdefgh\");",
        &[
            (
                Constant,
                "c.append('x').setLength(8 * n); c.charAt(i); c.indexOf(\"h\", i);",
            ),
            (Linear, "c.reverse();"),
        ],
    ),
];

/// Returns the instructions that ran before each call of `println`, counted from the one before.
fn measure(script: &str) -> Vec<u64> {
    let mut marks: Vec<u64> = vec![0];
    host::run(script, |vm, _| {
        marks.push(vm.instructions());
        Value::Null
    });
    marks.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

#[test]
fn each_operation_grows_as_the_jdks_does() {
    let mut faults: Vec<String> = Vec::new();
    for Subject(declaration, fill, operations) in SUBJECTS {
        let measured: String = operations
            .iter()
            .map(|(growth, operation)| {
                let repeats = if matches!(growth, Linear) { 2 } else { 100 };
                format!(
                    "for (int i = 0; i < n; i += n / {repeats}) {{ {operation} }} out.println();"
                )
            })
            .collect();
        let [small, large] = SIZES.map(|size| {
            measure(&format!(
                "import java.util.*; public class Subject extends robocode.Robot {{ \
                 public void run() {{ int n = {size}; {declaration}; out.println(); \
                 for (int i = 0; i < n; i++) {{ {fill} }} out.println(); {measured} }} }}"
            ))
        });
        assert_eq!(large.len(), operations.len() + 2);
        let ratio = |index: usize| large[index] as f64 / small[index] as f64;
        // Filling does ten times as many operations, and pays for growing.
        let mut results = vec![(Logarithmic, *fill, ratio(1) / 10.0)];
        for (index, &(growth, operation)) in operations.iter().enumerate() {
            results.push((growth, operation, ratio(index + 2)));
        }
        for (growth, operation, ratio) in results {
            let line = format!("{ratio:.2} times for {growth:?}: {declaration}; {operation}\n");
            print!("{line}");
            let (least, most) = growth.ratios();
            if !(least..=most).contains(&ratio) {
                faults.push(line);
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.concat());
}
