// Enums with members, records, patterns and switch expressions.
import java.util.*;
import robocode.*;

public class Modern extends Robot {
    enum Gun {
        LIGHT(1),
        HEAVY(3) {
            double damage() {
                return super.damage() + 4;
            }
        };

        private final double power;

        Gun(double power) {
            this.power = power;
        }

        double damage() {
            return 4 * power;
        }
    }

    record Spot(int x, double y) {
        Spot {
            x = Math.max(x, 0);
        }
    }

    String text = "field";

    String describe(Object value) {
        if (value instanceof String text && text.length() > 1) {
            return text;
        }
        if (!(value instanceof Integer number)) {
            return text;
        }
        return switch (number) {
            case 0, 1 -> "few";
            default -> {
                int twice = number * 2;
                yield "many" + twice;
            }
        };
    }

    public void run() {
        for (Gun gun : Gun.values()) {
            switch (gun) {
                case LIGHT:
                    System.out.print("light ");
                    break;
                default:
                    System.out.print("other ");
            }
            System.out.println(gun + " " + gun.ordinal() + " " + gun.damage());
        }
        double speed = 1 + switch (Gun.valueOf("HEAVY")) {
            case LIGHT -> 17;
            case HEAVY -> 10.5;
        };
        System.out.println(speed + " " + Gun.LIGHT.compareTo(Gun.HEAVY));
        Set<Spot> spots = new HashSet<>(List.of(new Spot(-1, 2), new Spot(0, 2)));
        System.out.println(spots + " " + new Spot(4, 1).x());
        System.out.println(describe("long") + describe("s") + describe(1) + describe(4));
    }
}

// expect: light LIGHT 0 4.0
// expect: other HEAVY 1 16.0
// expect: 11.5 -1
// expect: [Spot[x=0, y=2.0]] 4
// expect: longfieldfewmany8
