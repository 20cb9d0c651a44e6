enum Mode { HUNT, FLEE }

interface Gun {
    double aim(vec target);
}

class Direct implements Gun {
    private static int made;
    double bias;

    Direct(double bias) {
        this.bias = bias;
        made++;
    }

    @Override
    public double aim(vec target) {
        return getPosition().angleTo(target) + bias; // größe 🎯
    }
}

Map<string, List<Gun>> guns = new Map<>();
Mode mode = Mode.HUNT;

when (getEnergy() < 20) {
    mode = Mode.FLEE;
}

void main() {
    guns.put("é", List.of(new Direct(0.5)));
    for (Gun gun : guns["é"]) {
        waitFor(() -> gun.aim(vec(1, 2)) > Math.PI);
    }
    switch (mode) {
        case HUNT -> ahead(100);
        default -> out.println(mode.name());
    }
}
