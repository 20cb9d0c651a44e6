// Lists and maps use a class's own `equals` and `hashCode`. The expected lines are what Java prints.
class Cell {
    int x;
    Cell(int x) { this.x = x; }
    public boolean equals(Object other) { return other instanceof Cell && ((Cell) other).x == x; }
    public int hashCode() { return x % 3; }
    public String toString() { return "c" + x; }
}

void main() {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(1), new Cell(2), new Cell(1)));
    cells.add(null);
    println(cells.contains(new Cell(2)) + " " + cells.indexOf(new Cell(1)) + " " + cells.lastIndexOf(new Cell(1)) + " " + cells.indexOf(null));
    // expect: true 0 2 3
    println(cells.remove(new Cell(1)) + " " + cells.remove(new Cell(7)) + " " + cells);
    // expect: true false [c2, c1, null]
    Cell[] ours = {new Cell(1), null}, theirs = {new Cell(1), null};
    println(Arrays.equals(ours, theirs) + " " + Arrays.hashCode(ours) + " " + cells.equals(new ArrayList<Cell>(cells)));
    // expect: true 992 true

    Map<Cell, Integer> visits = new HashMap<>();
    for (int i = 0; i < 60; i++) visits.put(new Cell(i % 20), visits.getOrDefault(new Cell(i % 20), 0) + i);
    println(visits.size() + " " + visits.get(new Cell(7)) + " " + visits.containsKey(new Cell(20)));
    // expect: 20 81 false
    for (int i = 2; i < 20; i++) visits.remove(new Cell(i));
    visits.putIfAbsent(new Cell(1), 5);
    visits.computeIfAbsent(new Cell(4), cell -> cell.x);
    Map<Cell, Integer> copy = new HashMap<>(visits);
    copy.putAll(visits);
    println(copy.size() + " " + copy.get(new Cell(4)) + " " + copy.keySet().contains(new Cell(4))); // expect: 3 4 true

    Map<Object, Cell> mixed = new HashMap<>();
    mixed.put("a", new Cell(1));
    mixed.put(2, new Cell(2));
    mixed.put(new Cell(3), new Cell(3));
    println(mixed.get("a") + " " + mixed.get(2) + " " + mixed.get(new Cell(3)) + " " + mixed.containsValue(new Cell(2)));
    // expect: c1 c2 c3 true
    Object first = new Cell(1), second = new Cell(1);
    println((first == second) + " " + first.equals(second) + " " + Objects.equals(null, second) + " " + Objects.hashCode("ab"));
    // expect: false true false 3105
}
