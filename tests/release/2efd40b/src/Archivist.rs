// Saves a value of every kind if there is no file yet, and prints what the file holds.
package release;
@version("1.2") @author("Zoë Ж 🤖")
import tactics;

enum Mood { CALM, ANGRY }

class Entry {
    long id;
}

class Archive extends Entry {
    Entry missing;
    boolean flag;
    char letter;
    int count;
    float part;
    double ratio;
    string text;
    vec place;
    rect area;
    Color colour;
    Mood mood;
    Object[] arrays;
    List<double> speeds;
    Map<string, List<vec>> tracks;
    Entry next;
}

Archive sample() {
    Archive a = new Archive();
    a.id = 1L << 40;
    a.flag = true;
    a.letter = 'é';
    a.count = -7;
    a.part = 0.1;
    a.ratio = 1.0 / 3;
    a.text = "\"漢\\🤖";
    a.place = vec(1, -0.0);
    a.area = rect(1, 2, 3, 4);
    a.colour = new Color(1, 2, 3, 4);
    a.mood = Mood.ANGRY;
    a.arrays = new Object[] {
        new boolean[] {true, false}, new char[] {'a'}, new int[] {1, -2}, new long[] {3},
        new float[] {0.5}, new double[][] {{2.5}, null}, new string[] {"s", null},
        new Mood[] {Mood.CALM}, new vec[] {vec(7, 8)}
    };
    a.speeds = List.of(8, -8);
    a.tracks = new Map<>();
    a.tracks["z"] = List.of(vec(5, 6));
    a.tracks["a"] = new List<>();
    a.next = new Entry();
    a.next.id = 9;
    return a;
}

void main() {
    Archive a = (Archive) readData("archive");
    if (a == null) {
        writeData("archive", sample());
        println("> wrote a new file");
    } else {
        println("> " + a.id + " " + a.missing + " " + a.flag + " " + a.letter + " " + a.count);
        println("> " + a.part + " " + a.ratio + " " + a.text + " " + a.mood + " " + a.next.id);
        println("> " + a.place + " " + a.area + " " + a.colour + " " + a.speeds + " " + a.tracks);
        println("> " + a.arrays);
    }
    tactics.fight(2);
}
