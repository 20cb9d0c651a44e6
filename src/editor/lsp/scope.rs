//! The symbols that can be named at a place.

use super::project::{Cursor, Project, declarations, holds};
use roboscript::compiler::api::{self, Entry, Kind, Owner, RobotKind};
use roboscript::compiler::index::{Qualifier, Symbol};
use roboscript::compiler::source::{FileId, Span};
use roboscript::compiler::typed::{Class, ClassId, FunctionKind, Program, Type};

/// Returns what stands before the dot in front of the cursor, if the checker could tell.
pub fn qualifier(cursor: &Cursor) -> Option<Qualifier> {
    let dot = cursor.tokens_before().next()?;
    let tokens = cursor.project.tokens(cursor.file);
    let next = tokens
        .iter()
        .find(|token| token.start >= dot.end && !token.is_comment());
    let gap = dot.end..=next.map_or(cursor.text().len(), |token| token.start);
    let mut members = cursor.project.analysis.index.members.iter();
    let (_, found) = members
        .rfind(|(span, _)| span.file == cursor.file && gap.contains(&(span.start as usize)))?;
    Some(found.clone()).filter(|found| *found != Qualifier::Value(Type::Error))
}

/// Returns the class that is named before the dot. The checker notes no qualifier inside a type.
pub fn outer_type(cursor: &Cursor) -> Option<Qualifier> {
    let name = cursor.tokens_before().nth(1)?;
    match cursor.at(name.start).symbol()? {
        (_, Symbol::Class(class)) => Some(Qualifier::Type(Type::Class(class))),
        _ => None,
    }
}

pub fn built_ins(wanted: impl Fn(&Entry) -> bool) -> impl Iterator<Item = Symbol> {
    let entries = api::table()
        .entries
        .iter()
        .filter(move |entry| entry.kind != Kind::Handler && wanted(entry));
    entries.map(|entry| Symbol::Api(entry.id))
}

/// Returns the calls and fields that a kind of robot has.
fn robot_members(kind: RobotKind) -> impl Iterator<Item = Symbol> {
    built_ins(move |entry| entry.is_of_robot() && kind.has(entry))
}

/// Returns the classes around the cursor, innermost first.
pub fn enclosing_classes(cursor: &Cursor) -> Vec<ClassId> {
    let program = cursor.project.program();
    let is_inside = |&class: &ClassId| {
        let extent = program[class].extent;
        holds(extent, cursor.file, cursor.offset) && holds(extent, cursor.file, cursor.offset + 1)
    };
    let mut classes: Vec<ClassId> = (0..program.classes.len() as u32)
        .map(ClassId)
        .filter(is_inside)
        .collect();
    classes.sort_by_key(|&class| program[class].extent.range().len());
    classes
}

/// Returns the class whose body declares the class or enum with this name, if any does.
fn outer_class(program: &Program, name: Span) -> Option<ClassId> {
    let is_around =
        |class: &Class| class.span != name && holds(class.extent, name.file, name.start as usize);
    let around = (0..)
        .map(ClassId)
        .zip(&program.classes)
        .filter(|(_, class)| is_around(class));
    around
        .min_by_key(|(_, class)| class.extent.range().len())
        .map(|(id, _)| id)
}

/// Returns the symbols that can be named without a dot, innermost first.
pub fn unqualified(cursor: &Cursor) -> Vec<Symbol> {
    let index = &cursor.project.analysis.index;
    let locals = index
        .scopes
        .iter()
        .rev()
        .filter(|(scope, _)| holds(*scope, cursor.file, cursor.offset));
    let mut symbols: Vec<Symbol> = locals.map(|&(_, local)| Symbol::Local(local)).collect();
    for class in enclosing_classes(cursor) {
        symbols.extend(class_members(cursor, class, |_| true));
    }
    symbols.extend(top_level(cursor, cursor.file));
    symbols.extend(
        index
            .imports
            .iter()
            .filter(|(span, _)| span.file == cursor.file)
            .map(|&(_, file)| Symbol::Module(file)),
    );
    symbols.extend(robot_members(cursor.project.program().metadata.kind));
    symbols.extend(built_ins(|entry| matches!(entry.owner, Owner::Static(owner) if api::OPTIONAL_PREFIXES.contains(&owner))));
    symbols.extend(
        api::table()
            .host_types
            .iter()
            .map(|host| Symbol::HostType(host.id)),
    );
    symbols
}

pub fn members(cursor: &Cursor, qualifier: &Qualifier) -> Vec<Symbol> {
    let statics = |name: &str| {
        built_ins(|entry| matches!(entry.owner, Owner::Static(owner) if owner == name)).collect()
    };
    match qualifier {
        Qualifier::Value(Type::Class(class)) => {
            class_members(cursor, *class, |is_static| !is_static)
        }
        Qualifier::Type(Type::Class(class)) => class_members(cursor, *class, |is_static| is_static),
        Qualifier::Value(ty) => {
            let owners = api::table().member_owners(ty).into_iter();
            owners
                .flat_map(|owner| built_ins(move |entry| entry.owner == Owner::Member(owner)))
                .collect()
        }
        Qualifier::Type(Type::Enum(id)) => {
            let constants = (0..cursor.project.program()[*id].constants.len() as u32)
                .map(|at| Symbol::EnumConstant(*id, at));
            constants.chain::<Vec<Symbol>>(statics("Enum")).collect()
        }
        Qualifier::Type(ty) => api::table()
            .member_owners(ty)
            .into_iter()
            .flat_map(statics)
            .collect(),
        Qualifier::Module(file) => top_level(cursor, *file).collect(),
        Qualifier::Builtins(owner) => statics(owner),
        Qualifier::Console => {
            built_ins(|entry| entry.owner == Owner::Global && entry.name.starts_with("print"))
                .collect()
        }
        Qualifier::Robot => top_level(cursor, cursor.file)
            .chain(robot_members(cursor.project.program().metadata.kind))
            .collect(),
    }
}

fn top_level(cursor: &Cursor, file: FileId) -> impl Iterator<Item = Symbol> {
    let (project, program) = (&cursor.project, cursor.project.program());
    declarations(program).filter(move |&symbol| {
        let is_private = match symbol {
            Symbol::Global(id) if program[id].owner.is_none() => program[id].is_private,
            // Only Robocode calls handlers and `main`, so offering them would crowd out what a
            // script does call.
            Symbol::Function(id)
                if program
                    .handlers
                    .iter()
                    .any(|handler| handler.function == id) =>
            {
                true
            }
            Symbol::Function(id) if program[id].owner.is_none() => program[id].is_private,
            Symbol::Class(id) if outer_class(program, program[id].span).is_none() => {
                program[id].is_private
            }
            Symbol::Enum(id) if outer_class(program, program[id].span).is_none() => {
                program[id].is_private
            }
            _ => return false,
        };
        project.is_written(symbol)
            && project
                .declaration(symbol)
                .is_some_and(|span| span.file == file)
            && (!is_private || file == cursor.file)
    })
}

/// Lists a class's own members before the inherited ones. `wanted` is told whether a member is
/// static.
fn class_members(cursor: &Cursor, class: ClassId, wanted: fn(bool) -> bool) -> Vec<Symbol> {
    let (project, program) = (&cursor.project, cursor.project.program());
    // Private members are open to all the code in their outermost class.
    let outermost = enclosing_classes(cursor).pop();
    let is_open = |class: ClassId| {
        outermost.is_some_and(|outermost| {
            let name = program[class].span;
            holds(program[outermost].extent, name.file, name.start as usize)
        })
    };
    let mut symbols: Vec<Symbol> = Vec::new();
    for &class in std::iter::once(&class).chain(&program[class].ancestors) {
        let is_robocodes = program.is_library(program[class].span.file);
        if let Some(kind) =
            RobotKind::named(&program[class].name).filter(|_| is_robocodes && wanted(false))
        {
            // A kind has all that its parents have.
            symbols.extend(robot_members(kind));
            break;
        }
        let members = declarations(program).filter(|&symbol| {
            let (owner, is_static, is_private) = match symbol {
                Symbol::Field(id) => (Some(program[id].owner), false, program[id].is_private),
                Symbol::Global(id) => (program[id].owner, true, program[id].is_private),
                Symbol::Function(id) if program[id].kind != FunctionKind::Constructor => (
                    program[id].owner,
                    program[id].kind == FunctionKind::Plain,
                    program[id].is_private,
                ),
                Symbol::Class(id) => (
                    outer_class(program, program[id].span),
                    true,
                    program[id].is_private,
                ),
                Symbol::Enum(id) => (
                    outer_class(program, program[id].span),
                    true,
                    program[id].is_private,
                ),
                _ => return false,
            };
            owner == Some(class)
                && wanted(is_static)
                && (!is_private || is_open(class))
                && project.is_written(symbol)
                && !is_internal(project, symbol, &program[class])
        });
        for member in members {
            let overrides = |own: &Symbol| match (*own, member) {
                (Symbol::Function(own), Symbol::Function(inherited)) => {
                    cursor.project.overrides(own, inherited)
                }
                _ => false,
            };
            if !symbols.iter().any(overrides) {
                symbols.push(member);
            }
        }
    }
    symbols
}

/// Returns whether a member of a library class is there only for the library itself.
fn is_internal(project: &Project, member: Symbol, owner: &Class) -> bool {
    let is_hidden = |name: Span| {
        let source = project.source(name.file);
        let line = source.line_text(source.line_of(name.start));
        !line.contains("public ") && !line.contains("protected ")
    };
    project.program().is_library(owner.span.file)
        && !owner.is_interface
        && project.declaration(member).is_some_and(is_hidden)
}
