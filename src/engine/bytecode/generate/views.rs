//! Decides what a debugger shows of globals and objects, which leaves out all that the checker has
//! made up.

use crate::compiler::source::Sources;
use crate::compiler::typed::{ClassId, Field, FunctionKind, Program, Selector, Type};
use crate::engine::bytecode::marks::{ClassView, DebugInfo, Form, Mark, Viewers};

const COLLECTION: &str = "java.util.Collection";
const MAP: &str = "java.util.Map";
/// The library's parent of enums with members keeps a constant's name in this field.
const CONSTANT_NAME: &str = "constantName";

pub(super) fn debug_info(mut marks: Vec<Mark>, program: &Program, sources: &Sources) -> DebugInfo {
    for mark in &mut marks {
        mark.line = sources.file(mark.span.file).line_of(mark.span.start);
    }
    let classes = (0..program.classes.len() as u32).map(ClassId);
    DebugInfo {
        marks,
        globals: globals(program, sources),
        classes: classes.map(|id| class_view(id, program, sources)).collect(),
        viewers: viewers(program),
        kind: program.metadata.kind,
    }
}

pub(super) fn viewers(program: &Program) -> Viewers {
    let selector = |interface: &str, name: &str| -> Option<Selector> {
        let mut classes = program.classes.iter();
        let class = classes.find(|class| class.jdk_name.as_deref() == Some(interface))?;
        let mut methods = class.functions.iter().map(|&id| &program[id]);
        match methods
            .find(|it| it.name == name && it.params.is_empty())?
            .kind
        {
            FunctionKind::Method(selector) => Some(selector),
            FunctionKind::Plain | FunctionKind::Constructor => None,
        }
    };
    Viewers {
        to_array: selector(COLLECTION, "toArray"),
        key_set: selector(MAP, "keySet"),
        values: selector(MAP, "values"),
    }
}

fn globals(program: &Program, sources: &Sources) -> Vec<(String, usize)> {
    let mut globals: Vec<(String, usize)> = Vec::new();
    // The script's own come first, and it is the last module.
    for module in program.modules.iter().rev().filter(|it| !it.is_library) {
        for (slot, global) in program.globals.iter().enumerate() {
            if global.span.file != module.file || sources.text(global.span) != global.name {
                continue;
            }
            let prefix = match global.owner {
                Some(class) => Some(program[class].name.as_str()),
                None => module.path.rsplit('.').next().filter(|it| !it.is_empty()),
            };
            let name = prefix.map_or(global.name.clone(), |it| format!("{it}.{}", global.name));
            globals.push((name, slot));
        }
    }
    globals
}

fn class_view(id: ClassId, program: &Program, sources: &Sources) -> ClassView {
    let is_a = |name: &str| {
        let mut ancestors = program[id].ancestors.iter();
        ancestors.any(|&it| program[it].jdk_name.as_deref() == Some(name))
    };
    let fields = program.lineage(id).flat_map(|it| &program[it].fields);
    let mut fields: Vec<&Field> = fields.map(|&field| &program[field]).collect();
    fields.sort_by_key(|field| field.slot);
    let is_written = |field: &Field| sources.text(field.span) == field.name;
    let is_constant_name =
        |it: &&Field| it.name == CONSTANT_NAME && program.is_library(it.span.file);
    let form = match fields[..] {
        _ if is_a(COLLECTION) => Form::Collection,
        _ if is_a(MAP) => Form::Map,
        [only] if !is_written(only) && matches!(only.ty, Type::Func(_)) => Form::Function,
        _ => (fields.iter().position(is_constant_name))
            .map_or(Form::Object, |name| Form::Constant { name }),
    };
    // Each of the other forms stands for the fields that the library gives it.
    fields
        .retain(|it| is_written(it) && (form == Form::Object || !program.is_library(it.span.file)));
    let slots = fields.iter().map(|field| field.slot as usize).collect();
    ClassView { form, slots }
}
