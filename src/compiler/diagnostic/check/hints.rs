//! What to write instead of names that Java or another language has and RoboScript does not.

/// Returns the hint for an unknown type, variable or function.
pub(super) fn for_name(name: &str) -> Option<&'static str> {
    Some(match name {
        "Point2D" | "Point" | "Vector2" | "Vec2" => "use `vec`: `vec point = vec(x, y);`",
        "Rectangle2D" | "Rectangle" | "RoundRectangle2D" => {
            "use `rect`: `rect area = rect(x, y, width, height);`"
        }
        "Line2D" | "Ellipse2D" | "Arc2D" => {
            "keep points in `vec`s, and draw with `g.drawLine`, `g.drawOval` or `g.drawArc`"
        }
        "byte" | "short" | "Byte" | "Short" | "i32" | "u32" | "usize" | "integer" | "Int"
        | "uint" => "use `int`",
        "f32" | "f64" | "number" | "real" | "decimal" => "use `double`",
        "bool" => "the type is spelt `boolean`",
        "str" => "the type of text is `string`",
        "let" | "auto" => "start with the type, as in `int count = 0;`, or with `var`",
        "const" | "val" => "a constant is declared as `final int LIMIT = 3;`",
        "function" | "def" | "func" | "fun" => {
            "a function starts with its result type, or `void`: `void patrol() { ... }`"
        }
        "Vector" | "LinkedList" | "ArrayDeque" | "Deque" | "Queue" | "Stack" | "Collection"
        | "Iterable" | "Vec" => "use `List<T>`",
        "Hashtable" | "TreeMap" | "LinkedHashMap" | "Dictionary" | "dict" => {
            "use `Map<K, V>`, which keeps its keys in the order they were put"
        }
        "Set" | "HashSet" | "TreeSet" => "use a `Map<T, boolean>`, or a `List<T>` and `contains`",
        "Iterator" | "Enumeration" | "Entry" => {
            "loop with `for (var item : list)` or `for (var key : map.keySet())`, and remove \
             with `removeIf`"
        }
        "StringBuilder" | "StringBuffer" => "join strings with `+` or `+=`",
        "DecimalFormat" | "NumberFormat" => "use `String.format(\"%.2f\", value)`",
        "Comparator" | "Comparable" => {
            "give `sort` a function: `list.sort((a, b) -> Double.compare(a.score, b.score))`"
        }
        "Runnable" | "Function" | "Supplier" | "Consumer" | "Predicate" | "BiFunction" => {
            "a function's type is written like `func(int) -> int`"
        }
        "Serializable" | "Cloneable" => "remove it: any object can be sent or saved as it is",
        "Thread" | "ExecutorService" | "Timer" | "sleep" | "wait" => {
            "there are no threads or pauses; call `execute()` or `doNothing()` to let a turn pass"
        }
        "Exception" | "RuntimeException" | "IOException" | "Throwable" | "Error" => {
            "RoboScript has no exceptions; test with `if`, or stop with `assert`"
        }
        "Class" | "getClass" => "there is no reflection; test a type with `instanceof`",
        "File"
        | "Files"
        | "FileReader"
        | "FileWriter"
        | "BufferedReader"
        | "PrintStream"
        | "PrintWriter"
        | "Scanner"
        | "RobocodeFileOutputStream"
        | "RobocodeFileWriter"
        | "getDataFile"
        | "getDataDirectory" => {
            "a robot's data files are used with `readText`, `writeText`, `readData` \
             and `writeData`"
        }
        "Socket" | "URL" | "Runtime" | "ProcessBuilder" => {
            "a script cannot reach the network or other programs"
        }
        "synchronized" | "volatile" | "transient" => "remove it: a script has one thread",
        "Random" => "use `random()`, `randomInt(n)` or `Utils.getRandom()`",
        "Droid" => "put `@droid` at the top of the script",
        "Robot" | "AdvancedRobot" | "TeamRobot" | "robot" => {
            "the robot's methods can be called directly everywhere, in classes and modules too"
        }
        "self" => "inside a class, the object is `this`",
        "None" | "nil" | "undefined" | "NULL" | "Null" => "write `null`",
        "True" | "TRUE" => "write `true`",
        "False" | "FALSE" => "write `false`",
        "console" | "Console" | "cout" | "puts" | "echo" => "write `println(...)`",
        "len" | "sizeof" => {
            "use `.length` for an array or string, and `.size()` for \
             a list or map"
        }
        "range" => "count with `for (int i = 0; i < 10; i++)`",
        "BigInteger" | "BigDecimal" => {
            "there are no numbers of unlimited size; use `long` or `double`"
        }
        "Stream" | "IntStream" | "DoubleStream" | "LongStream" | "Collectors" => {
            "there are no streams; loop with `for (var item : items)`"
        }
        "JFrame" | "JPanel" | "JOptionPane" | "SwingUtilities" | "Frame" => {
            "a robot cannot open a window; draw on the battlefield in `onPaint`"
        }
        "randint" | "randrange" => "write `randomInt(n)` for a whole number from 0 to n - 1",
        "pass" => "remove it; a block may be empty",
        "not" => "write `!` before the condition",
        "forward" | "moveForward" => "drive forward with `ahead(distance)`",
        "shoot" => "shoot with `fire(power)`",
        _ => return None,
    })
}

/// Returns the hint for an unknown member of `owner`, which is named as in the API table.
pub(super) fn for_member(owner: &str, name: &str) -> Option<&'static str> {
    Some(match (owner, name) {
        ("Array", "size" | "len" | "count") => "the number of elements is `.length`",
        ("Array", "add" | "push" | "append" | "remove") => {
            "an array's length is fixed; use a `List<T>` for something that grows"
        }
        ("List" | "Map", "length" | "len" | "count") => "the number of elements is `.size()`",
        ("String", "size" | "len") => "the number of characters is `.length()`",
        ("List", "push" | "append" | "addLast") => "use `add(item)`",
        ("List", "addFirst") => "use `add(0, item)`",
        ("List", "pop") => "use `removeLast()`",
        ("List", "iterator" | "stream") => {
            "loop with `for (var item : list)`, and remove with `removeIf`"
        }
        ("Map", "entrySet" | "keys" | "elements") => {
            "loop with `for (var key : map.keySet())` and read `map[key]`, or use `map.values()`"
        }
        ("String", "replaceAll" | "matches") => {
            "there are no regular expressions; use `replace`, `contains` or `split`"
        }
        ("vec" | "rect", "getX" | "getY" | "getMinX" | "getMinY") => "read `.x` or `.y`",
        ("rect", "getWidth" | "getHeight") => "read `.width` or `.height`",
        ("rect", "getCenterX" | "getCenterY") => "read `.center().x` or `.center().y`",
        ("rect", "getMaxX" | "getMaxY") => "add `.x` and `.width`, or `.y` and `.height`",
        ("vec" | "rect", "clone" | "copy") => {
            "it never changes, so it needs no copy; assign it as it is"
        }
        ("vec", "add" | "plus" | "subtract" | "minus" | "scale" | "times" | "multiply") => {
            "write `a + b`, `a - b` or `a * 2`"
        }
        ("vec", "magnitude" | "norm" | "size") => "read `.length`",
        ("rect", "setRect" | "setFrame" | "setBounds") => {
            "a `rect` never changes; assign a new one: `area = rect(x, y, width, height);`"
        }
        ("vec", "setLocation") => "a `vec` never changes; assign a new one: `point = vec(x, y);`",
        ("Arrays", "asList") => "use `List.of(...)`",
        ("Integer" | "Long" | "Double" | "Float", "valueOf") => {
            "numbers need no wrapping; to read one from text, use `parseInt` or `parseDouble`"
        }
        ("System", "exit") => "use `return` to leave `main`",
        ("ScannedRobotEvent", "getX" | "getY") => {
            "the other robot's place is `e.getPosition()`, which has `.x` and `.y`"
        }
        (_, "getClass") => return for_name(name),
        _ => return None,
    })
}
