//! The symbols that can be named at a place.

use super::project::{Cursor, declarations, holds};
use roboscript::compiler::api::{self, Entry, Kind, Owner};
use roboscript::compiler::index::{Qualifier, Symbol};
use roboscript::compiler::source::FileId;
use roboscript::compiler::typed::{ClassId, FunctionKind, Type};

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

pub fn built_ins(wanted: impl Fn(&Entry) -> bool) -> impl Iterator<Item = Symbol> {
    let entries = api::table()
        .entries
        .iter()
        .filter(move |entry| entry.kind != Kind::Handler && wanted(entry));
    entries.map(|entry| Symbol::Api(entry.id))
}

pub fn enclosing_class(cursor: &Cursor) -> Option<ClassId> {
    let classes = &cursor.project.program().classes;
    let is_inside = |extent| {
        holds(extent, cursor.file, cursor.offset) && holds(extent, cursor.file, cursor.offset + 1)
    };
    classes
        .iter()
        .position(|class| is_inside(class.extent))
        .map(|at| ClassId(at as u32))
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
    if let Some(class) = enclosing_class(cursor) {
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
    symbols.extend(built_ins(|entry| match entry.owner {
        Owner::Static(owner) => api::OPTIONAL_PREFIXES.contains(&owner),
        owner => owner == Owner::Global,
    }));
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
            .chain(built_ins(|entry| entry.owner == Owner::Global))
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
            Symbol::Class(id) => program[id].is_private,
            Symbol::Enum(id) => program[id].is_private,
            _ => return false,
        };
        project
            .declaration(symbol)
            .is_some_and(|span| span.file == file)
            && (!is_private || file == cursor.file)
    })
}

/// Lists a class's own members before the inherited ones. `wanted` is told whether a member is
/// static.
fn class_members(cursor: &Cursor, class: ClassId, wanted: fn(bool) -> bool) -> Vec<Symbol> {
    let (program, inside) = (cursor.project.program(), enclosing_class(cursor));
    let mut symbols: Vec<Symbol> = Vec::new();
    for &class in std::iter::once(&class).chain(&program[class].ancestors) {
        let members = declarations(program).filter(|&symbol| {
            let (owner, is_static, is_private) = match symbol {
                Symbol::Field(id) => (Some(program[id].owner), false, program[id].is_private),
                Symbol::Global(id) => (program[id].owner, true, program[id].is_private),
                Symbol::Function(id) if program[id].kind != FunctionKind::Constructor => (
                    program[id].owner,
                    program[id].kind == FunctionKind::Plain,
                    program[id].is_private,
                ),
                _ => return false,
            };
            owner == Some(class) && wanted(is_static) && (!is_private || inside == owner)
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
