// module
import lib.maths;

println("gun starts");

int shots;
private int secret = 2;

enum Power { LOW, HIGH }

class Shot {
    static int made;
    double power = maths.half(secret);

    Shot() {
        made++;
    }
}

private class Hidden {}

Shot shoot() {
    shots++;
    return new Shot();
}

private void reload() {}
