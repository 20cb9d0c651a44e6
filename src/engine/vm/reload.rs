//! Swaps a VM's script for an edited one. Objects stay where they are and get the new script's
//! numbers for their types and functions.

use super::Vm;
use super::heap::{Heap, address};
use super::natives::hash_table;
use crate::compiler::typed::ClassId;
use crate::engine::bytecode::layout::{CELL_VALUE, CLOSURE_FUNCTION, Header, MAP_OWN_HASH};
use crate::engine::bytecode::{Closure, Executable, Role, Shape, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep<'a> {
    Statics,
    /// Every global without one of these names.
    AllBut(&'a [String]),
}

impl Vm {
    /// A global keeps its value if it has the same name and type, and all that it holds still
    /// exists unchanged: classes with the same fields, enums with the same constants, lambdas with
    /// the same text. Any other is initialised afresh.
    pub fn reload(&mut self, new: Arc<Executable>, keep: Keep<'_>) {
        self.reload_with(new, keep, &[]);
    }

    /// Works like `reload`, and tells whether it could keep these other values too.
    pub(super) fn reload_with(
        &mut self,
        new: Arc<Executable>,
        keep: Keep<'_>,
        others: &[(u64, TypeId)],
    ) -> bool {
        self.unwind(0);
        self.callbacks.clear();
        (self.at, self.base) = (0, 0);
        let old = std::mem::replace(&mut self.executable, new.clone());
        let old_values = std::mem::take(&mut self.globals);
        self.link();

        let new_slots: FxHashMap<&str, usize> = new
            .globals
            .iter()
            .map(|global| &*global.name)
            .zip(0..)
            .collect();
        let mut migration = Migration {
            old: &old,
            new: &new,
            types: Default::default(),
            functions: Default::default(),
            patches: Default::default(),
        };
        let mut kept: FxHashSet<usize> = FxHashSet::default();
        for (slot, global) in old.globals.iter().enumerate() {
            let Some(&new_slot) = new_slots.get(global.name.as_str()) else {
                continue;
            };
            let successor = &new.globals[new_slot];
            let is_kept = match keep {
                Keep::Statics => global.is_static && successor.is_static,
                Keep::AllBut(names) => !names.contains(&global.name),
            };
            if is_kept
                && successor.role != Role::Class
                && migration.successor(global.ty) == Some(successor.ty)
                && migration.migrate(&self.heap, old_values[slot], global.ty)
            {
                self.globals[new_slot] = old_values[slot];
                kept.insert(new_slot);
                self.globals[new.slots().flag(new_slot)] = old_values[old.slots().flag(slot)];
            }
        }

        let has_kept_others = others
            .iter()
            .all(|&(word, ty)| migration.migrate(&self.heap, word, ty));
        // A class's `static` blocks run again unless all that they may have set is kept.
        let with_fresh_statics: FxHashSet<ClassId> = (0..)
            .zip(&new.globals)
            .filter_map(|(slot, global)| match global.role {
                Role::Variable(owner) if !kept.contains(&slot) => owner,
                _ => None,
            })
            .collect();
        for (slot, global) in new.globals.iter().enumerate() {
            if matches!(global.role, Role::Block(class) if with_fresh_statics.contains(&class)) {
                self.globals[new.slots().flag(slot)] = 0;
            }
        }
        for (at, word) in migration.patches {
            self.heap.words[at] = word;
        }
        has_kept_others
    }
}

struct Migration<'a> {
    old: &'a Executable,
    new: &'a Executable,
    types: FxHashMap<TypeId, Option<TypeId>>,
    functions: FxHashMap<u64, Option<u64>>,
    /// New words for the heap. The header of every object that is kept is among them.
    patches: FxHashMap<usize, u64>,
}

impl Migration<'_> {
    fn successor(&mut self, ty: TypeId) -> Option<TypeId> {
        if let Some(&known) = self.types.get(&ty) {
            return known;
        }
        let found = self
            .new
            .types
            .named(self.old.types.name(ty))
            .iter()
            .copied()
            .find(|&new| self.is_same(ty, new));
        self.types.insert(ty, found);
        found
    }

    /// Compares the types of fields by name only. `migrate` looks at what they hold.
    fn is_same(&self, old: TypeId, new: TypeId) -> bool {
        let (olds, news) = (&self.old.types, &self.new.types);
        match (olds.shape(old), news.shape(new)) {
            (Shape::Array(a), Shape::Array(b)) | (Shape::List(a), Shape::List(b)) => {
                self.is_same(a, b)
            }
            (Shape::Map(a, c), Shape::Map(b, d)) => self.is_same(a, b) && self.is_same(c, d),
            (Shape::Enum(a), Shape::Enum(b)) => olds.constants(a) == news.constants(b),
            (Shape::Class(a), Shape::Class(b)) => {
                let fields =
                    |types: &'_ crate::engine::bytecode::Types, id| -> Vec<(String, String)> {
                        types
                            .fields(id)
                            .into_iter()
                            .map(|(name, ty)| (name.to_owned(), types.name(ty).to_owned()))
                            .collect()
                    };
                olds.class(a).is_concrete == news.class(b).is_concrete
                    && fields(olds, a) == fields(news, b)
            }
            (a, b) => a == b,
        }
    }

    fn function(&mut self, number: u64, closure: &Closure) -> Option<u64> {
        let (old, new) = (self.old, self.new);
        let outline = |executable: &Executable, closure: &Closure| -> Vec<(String, String, bool)> {
            let name = |ty: TypeId| executable.types.name(ty).to_owned();
            let captures = closure
                .captures
                .iter()
                .map(|it| (it.name.clone(), name(it.ty), it.is_shared));
            captures
                .chain([(
                    executable.sources.text(closure.span).to_owned(),
                    name(closure.ty),
                    false,
                )])
                .collect()
        };
        *self.functions.entry(number).or_insert_with(|| {
            let wanted = outline(old, closure);
            let is_same = |other: &Closure| {
                other.span.range().len() == closure.span.range().len()
                    && outline(new, other) == wanted
            };
            new.functions
                .iter()
                .position(|function| function.closure.as_ref().is_some_and(is_same))
                .map(|at| at as u64)
        })
    }

    /// Records the patches for everything that a value holds. If any part cannot be kept, it
    /// records none and returns false.
    fn migrate(&mut self, heap: &Heap, word: u64, ty: TypeId) -> bool {
        let mut patches: FxHashMap<usize, u64> = FxHashMap::default();
        let mut unvisited = vec![(word, ty)];
        while let Some((word, ty)) = unvisited.pop() {
            if self
                .visit(heap, (word, ty), &mut patches, &mut unvisited)
                .is_none()
            {
                return false;
            }
        }
        self.patches.extend(patches);
        true
    }

    fn visit(
        &mut self,
        heap: &Heap,
        (word, declared): (u64, TypeId),
        patches: &mut FxHashMap<usize, u64>,
        unvisited: &mut Vec<(u64, TypeId)>,
    ) -> Option<()> {
        let (old, types) = (self.old, &self.old.types);
        let new_declared = if word == 0 {
            return Some(());
        } else {
            self.successor(declared)?
        };
        let ty = match types.shape(declared) {
            Shape::Object | Shape::Class(_) | Shape::Array(_) => heap.header(word).ty(),
            Shape::List(_) | Shape::Map(..) | Shape::Func => declared,
            _ => return Some(()),
        };
        let (new_ty, header) = (
            self.successor(ty)
                .filter(|&it| self.new.types.fits(it, new_declared))?,
            heap.header(word),
        );
        let new_header = Header::new(new_ty, header.length(), header.may_hold_handles());
        if self.patches.contains_key(&address(word))
            || patches.insert(address(word), new_header.0).is_some()
        {
            return Some(());
        }
        let typed = |at: usize, ty: TypeId| (heap.words[at], ty);
        match types.shape(ty) {
            Shape::Array(element) | Shape::List(element) if types.shape(element).is_primitive() => {
            }
            Shape::Array(element) => {
                unvisited.extend(heap.elements(word).map(|at| typed(at, element)))
            }
            Shape::List(element) => unvisited.extend(heap.items(word).map(|at| typed(at, element))),
            Shape::Map(key_type, value_type) => {
                // The keys' `hashCode` may have changed, so the next lookup places them anew.
                // That cannot be done for keys that have lost their `equals`.
                if heap.field(word, MAP_OWN_HASH) != 0 {
                    self.successor(key_type)
                        .filter(|&it| self.new.types.has_own_equality(it))?;
                    patches.insert(address(word) + MAP_OWN_HASH, 0);
                }
                unvisited.extend(
                    hash_table::entries(heap, word)
                        .flat_map(|(key, value)| [(key, key_type), (value, value_type)]),
                );
            }
            Shape::Class(class) => unvisited.extend(
                heap.elements(word)
                    .zip(types.fields(class))
                    .map(|(at, it)| typed(at, it.1)),
            ),
            Shape::Func => {
                let number = heap.field(word, CLOSURE_FUNCTION);
                let closure = old.functions[number as usize].closure.as_ref()?;
                patches.insert(
                    address(word) + CLOSURE_FUNCTION,
                    self.function(number, closure)?,
                );
                for (at, capture) in heap
                    .elements(word)
                    .skip(CLOSURE_FUNCTION)
                    .zip(&closure.captures)
                {
                    let held = if capture.is_shared {
                        heap.field(heap.words[at], CELL_VALUE)
                    } else {
                        heap.words[at]
                    };
                    unvisited.push((held, capture.ty));
                }
            }
            _ => {}
        }
        Some(())
    }
}
