// The engine's own faults have Java's classes. The expected lines are what Java prints.
class Shape { int sides; }
class Tile extends Shape {}

void fail(int kind) {
    Shape none = null;
    Object text = "a";
    Shape[] shapes = new Tile[1];
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
    switch (kind) {
        case 0: none.sides++; break;
        case 1: kind /= kind - 1; break;
        case 2: shapes[kind] = null; break;
        case 3: "abc".charAt(kind); break;
        case 4: list.get(kind); break;
        case 5: none = (Shape) text; break;
        case 6: Integer.parseInt("x"); break;
        case 7: Integer.parseInt(null); break;
        case 8: shapes = new Shape[-kind]; break;
        case 9: shapes[0] = new Shape(); break;
        case 10: for (int n : list) list.add(n); break;
        case 11: String.format("%d", "x"); break;
        case 12: System.arraycopy(shapes, 0, shapes, 1, 1); break;
    }
}

String caught(int kind) {
    try {
        fail(kind);
        return "nothing";
    } catch (NullPointerException e) { return "null";
    } catch (ArithmeticException e) { return e.getMessage();
    } catch (ArrayIndexOutOfBoundsException e) { return "array";
    } catch (StringIndexOutOfBoundsException e) { return "string";
    } catch (IndexOutOfBoundsException e) { return "index";
    } catch (ClassCastException e) { return "cast";
    } catch (NumberFormatException e) { return "number";
    } catch (NegativeArraySizeException e) { return "size";
    } catch (ArrayStoreException e) { return "store";
    } catch (ConcurrentModificationException e) { return "changed";
    } catch (IllegalArgumentException e) { return "argument";
    }
}

void main() {
    String all = "";
    for (int kind = 0; kind < 14; kind++) all += caught(kind) + ";";
    println(all);
    // expect: null;/ by zero;array;string;index;cast;number;number;size;store;changed;argument;array;nothing;
}
