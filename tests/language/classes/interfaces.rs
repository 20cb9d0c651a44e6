interface Named {
    int LONGEST = 8;

    string name();
}

interface Gun extends Named {
    double aim(double bearing);
}

class Part {
    public string name() {
        return "part";
    }
}

class HeadOn extends Part implements Gun {
    public double aim(double bearing) {
        return bearing;
    }
}

abstract class Leading implements Gun, Named {
    double aim(double bearing) {
        return bearing + name().length() + LONGEST;
    }
}

class Linear extends Leading {
    string name() {
        return "linear";
    }
}

void main() {
    List<Gun> guns = List.of(new HeadOn(), new Linear());
    for (var gun : guns) {
        println(gun.name() + " " + gun.aim(1));
    }
    // expect: part 1.0
    // expect: linear 15.0
    Part part = new HeadOn();
    println(part instanceof Gun && ((Gun) part) == part && Named.LONGEST == 8); // expect: true
}
