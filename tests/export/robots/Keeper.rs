// Saves a value with every kind of field, and prints what an earlier battle saved.
enum Mood { CALM, native }

class Base {
    private int hidden = 1;
}

class Record extends Base {
    static int made;
    int hidden = 2 + made++ * 0;
    final char letter = 'é';
    long big;
    float part;
    boolean flag;
    vec place;
    rect area;
    Color colour;
    Mood mood;
    Object anything;
    Base next;
    List<double> speeds;
    Map<string, List<vec>> tracks;
    List<int>[] bins;
    int[][] grid;
    func() unset;
    byte tiny;
    short[] counts;
    Point2D corner;

    string toString() {
        return "" + hidden + letter + big + part + flag + place + area + colour + mood + anything + next + speeds
            + tracks + bins + grid + unset + tiny + counts + corner;
    }
}

Object saved = readData("record");
println("read " + saved + ", constructed " + Record.made);

Record record = new Record();
record.big = 1L << 40;
record.part = 0.1;
record.flag = true;
record.place = vec(1, -0.0);
record.area = rect(1, 2, 3, 4);
record.colour = new Color(1, 2, 3, 4);
record.mood = Mood.native;
record.anything = new Object[] {1, "\"漢\\", new Mood[] {Mood.CALM, null}, new double[][] {{0.5}}};
record.next = new Base();
record.speeds = List.of(8, -8);
record.tracks = new Map<>();
record.tracks["a"] = List.of(vec(5, 6));
record.bins = new List<int>[] {List.of(7), null};
record.grid = new int[][] {{1}, null};
record.tiny = -3;
record.counts = new short[] {300, -1};
record.corner = new Point2D.Double(4, 5);
writeData("record", record);
println("wrote " + record);

void main() {}
