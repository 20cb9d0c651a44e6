//! Shows the calls and the values of a stopped script, and the parts of each value on request.

use super::collections::{Contents, has_contents};
use super::evaluate::{Evaluator, copy_of};
use super::probe::Wanted;
use super::queries::{Interruption, is_query};
use super::stack::Place;
use super::{Shown, StackFrame, text};
use crate::compiler::api::{self, Entry, Owner, RobotKind};
use crate::engine::bytecode::layout::MAP_SIZE;
use crate::engine::bytecode::{Op, Shape, TypeId};
use crate::engine::vm::natives::hash_table;
use crate::engine::vm::{HostObject, Value, Vm, data, marshal};

/// One reply lists at most this many parts.
const MOST_PARTS: usize = 10_000;
/// The results of evaluations are dropped, oldest first, once their heaps come to this.
const MOST_COPIED_BYTES: usize = 256 << 20;

/// The getters that make up the scope `Robot`.
const ROBOT_GETTERS: [&str; 12] = [
    "getRoundNum()",
    "getTime()",
    "getX()",
    "getY()",
    "getEnergy()",
    "getVelocity()",
    "getHeading()",
    "getGunHeading()",
    "getRadarHeading()",
    "getGunHeat()",
    "getDistanceRemaining()",
    "getOthers()",
];

pub(super) struct Inspector {
    places: Vec<Place>,
    nodes: Nodes,
    /// The heaps that the results of evaluations are in, unless they have been dropped.
    copies: Vec<Option<Vm>>,
    /// The number of the copy in which the script's own collections are listed.
    viewer: Option<usize>,
}

/// What each reference stands for. Reference 1 is the first.
#[derive(Default)]
struct Nodes(Vec<Node>);

/// The number of the copy that a value is in, or `None` for the stopped script itself.
type Home = Option<usize>;

#[derive(Clone, Copy)]
enum Node {
    Locals(Place),
    Globals,
    Robot,
    Host(HostObject),
    Value(Home, u64, TypeId),
    Contents(usize, Contents),
}

impl Inspector {
    pub fn new(vm: &Vm) -> Inspector {
        Inspector {
            places: vm
                .calls()
                .iter()
                .filter_map(|&it| Place::of(vm, it))
                .collect(),
            nodes: Nodes::default(),
            copies: Vec::new(),
            viewer: None,
        }
    }

    pub fn stack_frames(&mut self, vm: &Vm) -> Vec<StackFrame> {
        let executable = &vm.executable;
        let mut frames: Vec<StackFrame> = Vec::new();
        for place in self.places.clone() {
            let span = match executable.sites_at(place.at).next() {
                Some(site) if executable.code[place.at].op != Op::Mark => site.span,
                _ => place.mark(vm).span,
            };
            let file = executable.sources.file(span.file);
            let position = file.position(span.start);
            frames.push(StackFrame {
                function: executable.function_at(place.at).name.clone(),
                file: file.name.clone(),
                line: position.line as u32,
                column: position.column as u32,
                locals: self.nodes.add(Node::Locals(place)),
            });
        }
        frames
    }

    pub fn scopes(&mut self, vm: &Vm, is_in_battle: bool) -> Vec<Shown> {
        let has_globals = !vm.executable.debug.globals.is_empty();
        let scopes = [
            has_globals.then_some(("Globals", Node::Globals)),
            is_in_battle.then_some(("Robot", Node::Robot)),
        ];
        let shown = scopes.into_iter().flatten().map(|(name, node)| Shown {
            name: name.to_owned(),
            reference: self.nodes.add(node),
            ..Shown::default()
        });
        shown.collect()
    }

    pub fn evaluate(
        &mut self,
        vm: &Vm,
        evaluator: &mut Evaluator,
        frame: usize,
        expression: &str,
    ) -> Result<Shown, Interruption> {
        let place = *(self.places.get(frame)).ok_or("there is no such call".to_owned())?;
        // A variable needs no compiler, and so can be read even where no probe can go.
        let mut variables = place.mark(vm).variables.iter();
        let name = expression.trim();
        if let Some(found) = variables.rfind(|it| it.name == name && vm.executable.is_written(it)) {
            return Ok(self.show(vm, None, name, place.read(vm, found), found.ty));
        }
        let value = evaluator.run(vm, place, expression, Wanted::Value)?;
        Ok(self.show_copied(vm, value.vm, name, value.word, value.ty))
    }

    pub fn parts(
        &mut self,
        vm: &Vm,
        evaluator: &mut Evaluator,
        reference: u32,
        start: u32,
        count: u32,
    ) -> Result<Vec<Shown>, Interruption> {
        let gone = || "this value is no longer known".to_owned();
        let node = self.nodes.0.get((reference as usize).wrapping_sub(1));
        let (start, count) = match count as usize {
            0 => (start as usize, MOST_PARTS),
            count => (start as usize, count.min(MOST_PARTS)),
        };
        let (home, parts): (Home, Vec<(String, u64, TypeId)>) =
            match node.copied().ok_or_else(gone)? {
                Node::Locals(place) => {
                    let variables = place.mark(vm).variables.iter();
                    let written = variables.filter(|it| vm.executable.is_written(it));
                    let parts = written.map(|it| (it.name.clone(), place.read(vm, it), it.ty));
                    (None, parts.collect())
                }
                Node::Globals => {
                    let globals = vm.executable.debug.globals.iter().map(|(name, slot)| {
                        let ty = vm.executable.globals[*slot].ty;
                        (name.clone(), vm.globals[*slot], ty)
                    });
                    (None, globals.collect())
                }
                Node::Robot => {
                    let getters = robot_getters(vm.executable.debug.kind);
                    return self.ask(vm, evaluator, getters, &[]);
                }
                Node::Host(object) => {
                    return self.ask(vm, evaluator, getters_of(object), &[Value::Host(object)]);
                }
                Node::Contents(number, contents) => {
                    let copy = self.copies[number].as_ref().ok_or_else(gone)?;
                    let entries = contents.entries(copy).enumerate().skip(start).take(count);
                    let parts = entries.map(|(index, (key, value))| match key {
                        Some(key) => (
                            key_name(copy, index, key, TypeId::OBJECT),
                            value,
                            TypeId::OBJECT,
                        ),
                        None => (format!("[{index}]"), value, TypeId::OBJECT),
                    });
                    (Some(number), parts.collect())
                }
                Node::Value(home, word, ty) => {
                    let vm = home.map_or(Some(vm), |number| self.copies[number].as_ref());
                    (home, parts_of(vm.ok_or_else(gone)?, word, ty, start, count))
                }
            };
        let shown = parts
            .into_iter()
            .map(|(name, word, ty)| self.show(vm, home, &name, word, ty));
        Ok(shown.collect())
    }

    /// Shows what the host answers to each getter, or why it cannot.
    fn ask(
        &mut self,
        vm: &Vm,
        evaluator: &mut Evaluator,
        getters: impl Iterator<Item = &'static Entry>,
        arguments: &[Value],
    ) -> Result<Vec<Shown>, Interruption> {
        let mut answers: Vec<(&Entry, Result<Value, String>)> = Vec::new();
        for getter in getters {
            answers.push(match evaluator.queries.call(getter.id, arguments) {
                Ok(value) => (getter, Ok(value)),
                Err(Interruption::Failed(message)) => (getter, Err(message)),
                Err(other) => return Err(other),
            });
        }
        let shown = answers.into_iter().map(|(getter, answer)| {
            let name = format!("{}{}", getter.name, if getter.is_field { "" } else { "()" });
            if let Ok(Value::Data(bytes)) = &answer {
                let mut copy = Vm::new(vm.executable.clone(), vm.limits);
                if let Ok(word) = data::decode(&mut copy.heap, &vm.executable.types, bytes) {
                    return self.show_copied(vm, copy, &name, word, TypeId::OBJECT);
                }
            }
            Shown {
                name,
                ty: getter.result.builtin_name(),
                reference: match answer {
                    Ok(Value::Host(object)) => self.nodes.add(Node::Host(object)),
                    _ => 0,
                },
                text: answer.map_or_else(|error| format!("<{error}>"), |it| text::of_value(&it)),
                elements: 0,
            }
        });
        Ok(shown.collect())
    }

    fn show_copied(&mut self, vm: &Vm, copy: Vm, name: &str, word: u64, ty: TypeId) -> Shown {
        self.copies.push(Some(copy));
        let shown = self.show(vm, Some(self.copies.len() - 1), name, word, ty);
        if shown.reference == 0 {
            self.copies.pop();
        }
        let mut bytes = 0;
        for copy in self.copies.iter_mut().rev() {
            bytes += (copy.as_ref()).map_or(0, |it| it.heap_bytes() + 8 * it.stack.len());
            copy.take_if(|_| bytes > MOST_COPIED_BYTES);
        }
        shown
    }

    /// `vm` is the stopped script, and the value's home must not have been dropped.
    fn show(&mut self, vm: &Vm, home: Home, name: &str, word: u64, ty: TypeId) -> Shown {
        let holder = home.and_then(|it| self.copies[it].as_ref()).unwrap_or(vm);
        let (object, class) = text::actual(holder, word, ty);
        let shown = self.nodes.show(holder, home, name, word, ty);
        if !has_contents(holder, object, class) {
            return shown;
        }
        let number = home.unwrap_or_else(|| self.viewer(vm));
        let Some(copy) = &mut self.copies[number] else {
            return shown;
        };
        let Some(contents) = Contents::of(copy, object, class) else {
            return shown;
        };
        let elements = contents.entries(copy).len() as u32;
        Shown {
            text: contents.summary(copy),
            reference: match elements {
                0 => 0,
                _ => self.nodes.add(Node::Contents(number, contents)),
            },
            elements,
            ..shown
        }
    }

    /// Returns the number of a copy that holds all that the stopped script does.
    fn viewer(&mut self, vm: &Vm) -> usize {
        if let Some(number) = self.viewer.filter(|&it| self.copies[it].is_some()) {
            return number;
        }
        let roots = vm.stack[..vm.stack_top()].to_vec();
        self.copies.push(Some(copy_of(vm, &vm.executable, roots)));
        *self.viewer.insert(self.copies.len() - 1)
    }
}

impl Nodes {
    fn add(&mut self, node: Node) -> u32 {
        self.0.push(node);
        self.0.len() as u32
    }

    /// `vm` is the value's `home`.
    fn show(&mut self, vm: &Vm, home: Home, name: &str, word: u64, ty: TypeId) -> Shown {
        let text = text::summary(vm, word, ty);
        let (word, ty) = text::actual(vm, word, ty);
        let whole = Some(Node::Value(home, word, ty));
        let (node, elements) = match vm.executable.types.shape(ty) {
            _ if word == 0 => (None, 0),
            Shape::Host(_) => (Some(Node::Host(marshal::host_object(&vm.heap, word))), 0),
            Shape::Class(_) => (whole.filter(|_| !text::fields(vm, word, ty).is_empty()), 0),
            shape @ (Shape::Array(_) | Shape::List(_)) => {
                let size = text::elements(vm, word, shape).len();
                (whole.filter(|_| size > 0), size)
            }
            Shape::Map(..) => {
                let size = vm.heap.field(word, MAP_SIZE) as usize;
                (whole.filter(|_| size > 0), size)
            }
            _ => (None, 0),
        };
        Shown {
            name: name.to_owned(),
            text,
            ty: text::type_name(vm, word, ty).to_owned(),
            reference: node.map_or(0, |node| self.add(node)),
            elements: elements as u32,
        }
    }
}

/// Returns the name, value and type of an object's fields, or of some elements of a collection.
fn parts_of(
    vm: &Vm,
    word: u64,
    ty: TypeId,
    start: usize,
    count: usize,
) -> Vec<(String, u64, TypeId)> {
    match vm.executable.types.shape(ty) {
        shape @ (Shape::Array(element) | Shape::List(element)) => {
            let items = text::elements(vm, word, shape).iter().enumerate();
            (items.skip(start).take(count))
                .map(|(index, &item)| (format!("[{index}]"), item, element))
                .collect()
        }
        Shape::Map(key_type, value_type) => {
            let entries = hash_table::entries(&vm.heap, word).enumerate();
            (entries.skip(start).take(count))
                .map(|(index, (key, value))| {
                    (key_name(vm, index, key, key_type), value, value_type)
                })
                .collect()
        }
        _ => text::fields(vm, word, ty),
    }
}

/// Names a map's entry by its key. Two objects can look alike, so those are numbered as well.
fn key_name(vm: &Vm, index: usize, key: u64, ty: TypeId) -> String {
    let summary = text::summary(vm, key, ty);
    match summary == text::brief(vm, key, ty) {
        true => format!("[{summary}]"),
        false => format!("[{index}: {summary}]"),
    }
}

/// A `JuniorRobot` has fields where the others have getters.
fn robot_getters(kind: RobotKind) -> impl Iterator<Item = &'static Entry> {
    let table = api::table();
    let getters = ROBOT_GETTERS.iter().filter_map(|key| table.by_key(key));
    let fields = table
        .entries
        .iter()
        .filter(|it| it.is_field && it.is_of_robot() && is_query(it));
    getters.chain(fields).filter(move |entry| kind.has(entry))
}

fn getters_of(object: HostObject) -> impl Iterator<Item = &'static Entry> {
    let table = api::table();
    table.lineage(object.ty).flat_map(|owner| {
        table.entries.iter().filter(|entry| {
            entry.owner == Owner::Member(owner.name)
                && entry.params.is_empty()
                && entry.name != "hashCode"
                && is_query(entry)
        })
    })
}
