// Nested, inner, local and anonymous classes reach the right objects and variables.
import robocode.*;

public class Nesting extends AdvancedRobot {
    private int shots = 3;
    static int made;

    static class Counter {
        private int count;

        Counter() {
            made++;
        }
    }

    abstract class Gun {
        final int power;

        Gun() {
            power = choose();
        }

        abstract int choose();
    }

    class Heavy extends Gun {
        int shots = 100;

        int choose() {
            return Nesting.this.shots * 2;
        }

        class Barrel {
            String describe() {
                return shots + " " + Nesting.this.shots + " " + secret();
            }
        }
    }

    interface Named {
        String name();

        default String greeting() {
            return "I am " + name();
        }

        static Named of(String name) {
            return () -> name;
        }
    }

    private String secret() {
        return "secret";
    }

    Named make(final String prefix, int number) {
        class Numbered implements Named {
            final String text = prefix + number;

            public String name() {
                return text;
            }

            Numbered again() {
                return new Numbered();
            }
        }
        class Loud extends Numbered {
            public String greeting() {
                return super.greeting().toUpperCase() + shots;
            }
        }
        System.out.println(new Numbered().again().name());
        return new Loud();
    }

    public void run() {
        Counter counter = new Counter();
        counter.count++;
        System.out.println(counter.count + " " + made);
        Heavy heavy = new Heavy();
        System.out.println(heavy.power);
        System.out.println(heavy.new Barrel().describe());
        System.out.println(make("bot", 7).greeting());
        int base = 10;
        Named anonymous = new Named() {
            int calls;

            {
                calls = base;
            }

            public String name() {
                Named inner = new Named() {
                    public String name() {
                        return "n" + (calls++ + base + shots);
                    }
                };
                return inner.name();
            }

            public String greeting() {
                return Named.super.greeting() + "!";
            }
        };
        System.out.println(anonymous.greeting() + " " + anonymous.name());
        System.out.println(Named.of("lambda").greeting());
        System.out.println(new Helper(this).read());
    }

    static class Helper {
        private final Nesting robot;

        Helper(Nesting robot) {
            this.robot = robot;
        }

        int read() {
            return robot.shots;
        }
    }
}

// expect: 1 1
// expect: 6
// expect: 100 3 secret
// expect: bot7
// expect: I AM BOT73
// expect: I am n23! n24
// expect: I am lambda
// expect: 3
