import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Lists what robocode.jar offers a robot, and the values of Java's constants that the table repeats. */
public class Reflect {
    private static final List<String> OTHER_CLASSES = Arrays.asList(
            "TeamRobot", "Bullet", "RobotStatus", "BattleResults", "Condition", "Rules", "util.Utils");

    public static void main(String[] arguments) throws Exception {
        try (JarFile jar = new JarFile(arguments[0])) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName().replaceAll("^robocode/([\\w/]+)\\.class$", "$1").replace('/', '.');
                if (OTHER_CLASSES.contains(name) || name.matches("\\w*Event")) {
                    describe(Class.forName("robocode." + name));
                }
            }
        }
        for (String name : "Font event.InputEvent event.KeyEvent event.MouseEvent".split(" ")) {
            describeConstants(Class.forName("java.awt." + name));
        }
    }

    private static void describe(Class<?> type) throws Exception {
        for (Method method : type.getMethods()) {
            boolean isDeprecated = method.isAnnotationPresent(Deprecated.class);
            if (method.getDeclaringClass() != Object.class && !method.isBridge() && !isDeprecated) {
                String parameters = Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(","));
                System.out.println("method " + type.getName() + " " + method.getName() + "(" + parameters + ")");
            }
        }
        describeConstants(type);
    }

    private static void describeConstants(Class<?> type) throws Exception {
        for (Field field : type.getFields()) {
            if (Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive()) {
                System.out.println("constant " + type.getSimpleName() + "." + field.getName() + " " + field.get(null));
            }
        }
    }
}
