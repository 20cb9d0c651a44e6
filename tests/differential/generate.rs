//! Makes well-typed programs whose text is both a script and the inside of a Java class.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Type {
    Char,
    Int,
    Long,
    Float,
    Double,
    Boolean,
}

use Type::*;

const TYPES: [Type; 6] = [Char, Int, Long, Float, Double, Boolean];
const FUNCTIONS: usize = 5;

impl Type {
    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

// Java's precedence. Parentheses go only where it demands them, so the parsers are compared too.
const ASSIGNMENT: u8 = 0;
const CONDITIONAL: u8 = 1;
const PREFIX: u8 = 12;
const PRIMARY: u8 = 13;

fn precedence(operator: &str) -> u8 {
    let levels = [
        "||",
        "&&",
        "|",
        "^",
        "&",
        "== !=",
        "< <= > >=",
        "<< >> >>>",
        "+ -",
        "* / %",
    ];
    2 + levels
        .iter()
        .position(|level| level.split(' ').any(|it| it == operator))
        .unwrap() as u8
}

struct Expr(u8, String);

impl Expr {
    fn at(&self, level: u8) -> String {
        if self.0 >= level {
            self.1.clone()
        } else {
            format!("({})", self.1)
        }
    }

    fn binary(&self, operator: &str, right: &Expr) -> Expr {
        let level = precedence(operator);
        Expr(
            level,
            format!("{} {operator} {}", self.at(level), right.at(level + 1)),
        )
    }

    fn cast(&self, ty: Type) -> Expr {
        Expr(PREFIX, format!("({}) {}", ty.name(), self.at(PREFIX)))
    }
}

struct Generator {
    random: Rng,
    variables: Vec<(Type, String)>,
    /// The result and parameter types of `f0`, `f1`... A function calls only earlier ones.
    functions: Vec<(Type, Vec<Type>)>,
    /// The labels of the enclosing loops.
    loops: Vec<String>,
    names: usize,
}

/// Each line that it prints is the name of a type, a space and a value of that type.
pub fn program(seed: u64) -> String {
    let mut this = Generator {
        random: Rng::with_seed(seed),
        variables: Vec::new(),
        functions: Vec::new(),
        loops: Vec::new(),
        names: 0,
    };
    let mut text = String::from("class Box {\n");
    for ty in TYPES {
        text += &format!("{0} {0}Field = {1};\n", ty.name(), this.literal(ty).1);
    }
    text += "}\nBox box = new Box();\nint ticks;\n";
    text += "Box next() { out.println(\"int \" + ticks++); return box; }\n";
    for ty in TYPES {
        let (name, items) = (ty.name(), [(); 4].map(|()| this.literal(ty).1).join(", "));
        text += &format!(
            "{name} {name}Global = {};\n{name}[] {name}s = {{{items}}};\n",
            this.literal(ty).1
        );
        text += &format!(
            "{name} show({name} value) {{ out.println(\"{name} \" + {}); return value; }}\n",
            shown(ty, "value")
        );
        this.variables.push((ty, format!("{name}Global")));
    }
    for _ in 0..FUNCTIONS {
        text += &this.function();
    }
    let body = this.statements(40, 2);
    let ending: String = TYPES
        .iter()
        .map(|ty| {
            format!(
                "show({0}Global); show(box.{0}Field); for ({0} item : {0}s) show(item);\n",
                ty.name()
            )
        })
        .collect();
    format!("{text}void main() {{\n{body}{ending}}}\n")
}

/// A `char` may be half of a surrogate pair, or a line break.
fn shown(ty: Type, value: &str) -> String {
    if ty == Char {
        format!("(int) {value}")
    } else {
        value.to_owned()
    }
}

impl Generator {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    /// Picks a type that widens to this one.
    fn up_to(&mut self, ty: Type) -> Type {
        if ty == Boolean {
            ty
        } else {
            self.pick(&TYPES[..=ty as usize])
        }
    }

    fn literal(&mut self, ty: Type) -> Expr {
        let is_edge = self.random.u8(..4) == 0;
        // Doubles and floats have suffixes: without one, a decimal beside a float is a float only
        // in a script.
        let text = match ty {
            Boolean => self.random.bool().to_string(),
            Char if is_edge => self
                .pick(&["'\\0'", "'\\uffff'", "'\\u8000'", "'\\n'"])
                .to_owned(),
            Char => format!("'{}'", self.random.alphanumeric()),
            Int if is_edge => self
                .pick(&[
                    "Integer.MAX_VALUE",
                    "-2147483648",
                    "0x7fffffff",
                    "0xFFFFFFFF",
                    "0",
                    "32",
                    "017",
                ])
                .to_owned(),
            Int => (self.random.i32(..) >> self.random.u32(..32)).to_string(),
            Long if is_edge => self
                .pick(&[
                    "Long.MAX_VALUE",
                    "Long.MIN_VALUE",
                    "4294967296L",
                    "9007199254740993L",
                    "64L",
                ])
                .to_owned(),
            Long => format!("{}L", self.random.i64(..) >> self.random.u32(..64)),
            Float if is_edge => self
                .pick(&[
                    "Float.MAX_VALUE",
                    "Float.MIN_VALUE",
                    "Float.NaN",
                    "-0f",
                    "1e7f",
                    "1e-3f",
                    "16777216f",
                ])
                .to_owned(),
            Double if is_edge => self
                .pick(&[
                    "Double.MAX_VALUE",
                    "Double.MIN_VALUE",
                    "Double.NEGATIVE_INFINITY",
                    "-0d",
                    "2e23d",
                    "9999999.5d",
                ])
                .to_owned(),
            Float if self.random.bool() => {
                format!("{:e}f", f32::from_bits(self.random.u32(..0x7F80_0000)))
            }
            Double if self.random.bool() => {
                format!("{:e}d", f64::from_bits(self.random.u64(..0x7FF0 << 48)))
            }
            _ => format!(
                "{}{}",
                f64::from(self.random.i32(-9999..9999)) / 100.0,
                &ty.name()[..1]
            ),
        };
        Expr(
            if text.starts_with('-') {
                PREFIX
            } else {
                PRIMARY
            },
            text,
        )
    }

    fn place(&mut self, ty: Type, depth: u32) -> String {
        match self.random.u8(..if depth == 0 { 4 } else { 7 }) {
            4 | 5 => format!(
                "{}s[{} & 3]",
                ty.name(),
                self.expression(Int, depth - 1).at(precedence("&"))
            ),
            6 => format!("{}.{}Field", self.pick(&["box", "next()"]), ty.name()),
            _ => {
                let fitting: Vec<String> = self
                    .variables
                    .iter()
                    .filter(|it| it.0 == ty)
                    .map(|it| it.1.clone())
                    .collect();
                self.pick(&fitting)
            }
        }
    }

    fn widened(&mut self, ty: Type, depth: u32) -> Expr {
        let from = self.up_to(ty);
        self.expression(from, depth)
    }

    /// Makes two operands whose arithmetic is in `ty`.
    fn operands(&mut self, ty: Type, depth: u32) -> (Expr, Expr) {
        let own = if ty == Int { self.up_to(ty) } else { ty };
        let (own, other) = (self.expression(own, depth), self.widened(ty, depth));
        if self.random.bool() {
            (own, other)
        } else {
            (other, own)
        }
    }

    fn expression(&mut self, ty: Type, depth: u32) -> Expr {
        let Some(below) = depth.checked_sub(1) else {
            return if self.random.bool() {
                self.literal(ty)
            } else {
                Expr(PRIMARY, self.place(ty, 0))
            };
        };
        match self.random.u8(..14) {
            0 => self.expression(ty, 0),
            1 => Expr(PRIMARY, self.place(ty, depth)),
            2 => Expr(PRIMARY, format!("show({})", self.expression(ty, below).1)),
            3 | 4 => self.change(ty, below),
            5 => self.call(ty, below),
            6 => {
                // With a char and an int, the type depends on whether the int is a constant.
                let other = if ty == Int { ty } else { self.up_to(ty) };
                let mut branches = [self.expression(ty, below), self.expression(other, below)];
                self.random.shuffle(&mut branches);
                let condition = self.expression(Boolean, below).at(CONDITIONAL + 1);
                let [then, otherwise] = branches.map(|branch| branch.at(CONDITIONAL));
                let choice = Expr(CONDITIONAL, format!("{condition} ? {then} : {otherwise}"));
                // Against Java's specification, javac does not round `aLong` in `double d = b ?
                // aLong : aFloat`.
                if ty == Float && other != Float {
                    choice.cast(Float)
                } else {
                    choice
                }
            }
            _ if ty == Boolean => self.test(below),
            choice if choice < 9 || ty == Char => {
                let from = self.up_to(Double);
                self.expression(from, below).cast(ty)
            }
            9 => {
                let (operand, signs) = (
                    if ty == Int { self.up_to(ty) } else { ty },
                    if ty <= Long { 3 } else { 2 },
                );
                let sign = self.pick(&["-", "+", "~"][..signs]);
                Expr(
                    PREFIX,
                    format!("{sign} {}", self.expression(operand, below).at(PREFIX)),
                )
            }
            10 if ty <= Long => {
                let (operator, count) =
                    (self.pick(&["<<", ">>", ">>>"]), self.widened(Long, below));
                self.expression(ty, below).binary(operator, &count)
            }
            10 => {
                let ((a, b), name) = (self.operands(ty, below), self.pick(&["min", "max"]));
                Expr(PRIMARY, format!("Math.{name}({}, Math.abs({}))", a.1, b.1))
            }
            _ => {
                let operator = self.pick(
                    &["+", "-", "*", "/", "%", "&", "|", "^"][..if ty <= Long { 8 } else { 5 }],
                );
                let (left, right) = self.operands(ty, below);
                left.binary(
                    operator,
                    &if ty <= Long {
                        never_zero(operator, right)
                    } else {
                        right
                    },
                )
            }
        }
    }

    fn test(&mut self, depth: u32) -> Expr {
        match self.random.u8(..5) {
            0 => Expr(
                PREFIX,
                format!("!{}", self.expression(Boolean, depth).at(PREFIX)),
            ),
            1 | 2 => {
                let operator = self.pick(&["&&", "||", "&", "|", "^", "==", "!="]);
                self.expression(Boolean, depth)
                    .binary(operator, &self.expression(Boolean, depth))
            }
            _ => {
                let operator = self.pick(&["<", "<=", ">", ">=", "==", "!="]);
                self.widened(Double, depth)
                    .binary(operator, &self.widened(Double, depth))
            }
        }
    }

    fn change(&mut self, ty: Type, depth: u32) -> Expr {
        let place = self.place(ty, depth);
        let (operator, value) = match self.random.u8(..6) {
            0 => ("", self.widened(ty, depth)),
            _ if ty == Boolean => (self.pick(&["&", "|", "^"]), self.expression(ty, depth)),
            1 => return Expr(PREFIX, format!("{}{place}", self.pick(&["++", "--"]))),
            2 => return Expr(PRIMARY, format!("{place}{}", self.pick(&["++", "--"]))),
            3 if ty <= Long => (
                self.pick(&["&", "|", "^", "<<", ">>", ">>>"]),
                self.widened(Long, depth),
            ),
            _ => {
                let (operator, from) = (self.pick(&["+", "-", "*", "/", "%"]), self.up_to(Double));
                let value = self.expression(from, depth);
                (
                    operator,
                    if from <= Long {
                        never_zero(operator, value)
                    } else {
                        value
                    },
                )
            }
        };
        Expr(ASSIGNMENT, format!("{place} {operator}= {}", value.1))
    }

    fn call(&mut self, ty: Type, depth: u32) -> Expr {
        let fitting: Vec<usize> = (0..self.functions.len())
            .filter(|&it| self.functions[it].0 == ty)
            .collect();
        let Some(number) = self.random.choice(fitting) else {
            return self.expression(ty, depth);
        };
        let arguments: Vec<String> = self.functions[number]
            .1
            .clone()
            .into_iter()
            .map(|param| self.widened(param, depth).1)
            .collect();
        Expr(PRIMARY, format!("f{number}({})", arguments.join(", ")))
    }

    fn function(&mut self) -> String {
        let (result, outer) = (self.pick(&TYPES), self.variables.len());
        let params: Vec<(Type, String)> = (0..self.random.u8(..4))
            .map(|_| (self.pick(&TYPES), self.fresh("p")))
            .collect();
        self.variables.extend(params.clone());
        let (body, value) = (self.statements(2, 0), self.widened(result, 2).1);
        self.variables.truncate(outer);
        let list: Vec<String> = params
            .iter()
            .map(|(ty, name)| format!("{} {name}", ty.name()))
            .collect();
        self.functions
            .push((result, params.into_iter().map(|(ty, _)| ty).collect()));
        format!(
            "{} f{}({}) {{\n{body}return {value};\n}}\n",
            result.name(),
            self.functions.len() - 1,
            list.join(", ")
        )
    }

    fn statements(&mut self, count: usize, depth: u32) -> String {
        let outer = self.variables.len();
        let text = (0..count).map(|_| self.statement(depth) + "\n").collect();
        self.variables.truncate(outer);
        text
    }

    fn statement(&mut self, depth: u32) -> String {
        let ty = self.pick(&TYPES);
        match self.random.u8(..if depth == 0 { 8 } else { 12 }) {
            0 | 1 => {
                let (name, value) = (self.fresh("v"), self.widened(ty, 3).1);
                self.variables.push((ty, name.clone()));
                format!("{} {name} = {value};", ty.name())
            }
            2 | 3 => format!("{};", self.change(ty, 2).1),
            4 if !self.loops.is_empty() => {
                let (jump, label) = (
                    self.pick(&["break", "continue"]),
                    self.random.choice(&self.loops).cloned().unwrap(),
                );
                format!("if ({}) {jump} {label};", self.expression(Boolean, 2).1)
            }
            5 => {
                let [a, b, c] =
                    [Long, Int, Boolean].map(|ty| self.expression(ty, 2).at(precedence("*")));
                format!("out.println(\"text \" + ({a} + {b} + \",\" + {b} + {c}));")
            }
            4..8 => format!("show({});", self.expression(ty, 4).1),
            8 => {
                let condition = self.expression(Boolean, 3).1;
                format!(
                    "if ({condition}) {{\n{}}} else {{\n{}}}",
                    self.statements(2, depth - 1),
                    self.statements(2, depth - 1)
                )
            }
            9 => {
                let value = self.expression(Int, 2).at(precedence("&"));
                let mut case = |label: &&str| {
                    format!(
                        "{label}: {{\n{}}} {}\n",
                        self.statements(1, depth - 1),
                        self.pick(&["break;", ""])
                    )
                };
                format!(
                    "switch ({value} & 3) {{\n{}}}",
                    ["case 0", "default", "case 2"]
                        .iter()
                        .map(&mut case)
                        .collect::<String>()
                )
            }
            _ => {
                let (label, counter) = (self.fresh("loop"), self.fresh("i"));
                self.loops.push(label.clone());
                let body = self.statements(3, depth - 1);
                self.loops.pop();
                match self.random.u8(..3) {
                    0 => format!(
                        "{label}: for (int {counter} = 0; {counter} < 3; {counter}++) {{\n{body}}}"
                    ),
                    1 => {
                        format!("int {counter} = 3; {label}: while ({counter}-- > 0) {{\n{body}}}")
                    }
                    _ => format!(
                        "int {counter} = 0; {label}: do {{\n{body}}} while (++{counter} < 2);"
                    ),
                }
            }
        }
    }
}

/// Dividing a whole number by zero would end the program early.
fn never_zero(operator: &str, divisor: Expr) -> Expr {
    if matches!(operator, "/" | "%") {
        divisor.binary("|", &Expr(PRIMARY, "1".to_owned()))
    } else {
        divisor
    }
}
