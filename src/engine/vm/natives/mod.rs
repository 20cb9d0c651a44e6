//! The built-ins, by their keys in the API table.
//!
//! One that fails with `Trap::HeapFull` is run again after a collection, so each allocates all that
//! it needs before it changes anything.

mod colours;
mod compare;
mod conversions;
mod digits;
mod format;
mod geometry;
pub(super) mod hash_table;
mod maps;
mod sequences;
mod split;
mod strings;
mod text;

pub(super) use compare::{Comparer, hash_decimal, hash_words, unboxed};

use super::error::{Fallible, Trap};
use super::heap::Heap;
use crate::engine::bytecode::numbers::Word;
use crate::engine::bytecode::{BuiltIn, Shape, TypeId, Types};

pub(super) type Native = fn(&mut Call<'_>) -> Fallible<u64>;

fn find(key: &str) -> Option<Native> {
    let tables = [
        text::find,
        strings::find,
        sequences::find,
        maps::find,
        geometry::find,
        conversions::find,
        colours::find,
    ];
    tables.iter().find_map(|find| find(key))
}

/// Host calls have keys too, but never come here.
pub(super) fn native(key: &str) -> Native {
    find(key).unwrap_or(|call| unreachable!("`{}` is not a native function", call.signature.key))
}

/// Counts the steps of one built-in. A host cannot stop it midway, so it must stop itself.
#[derive(Default)]
pub(super) struct Meter(usize);

impl Meter {
    const MOST_STEPS: usize = 1_000_000_000;

    pub fn steps(&self) -> usize {
        self.0
    }

    #[inline]
    pub fn charge(&mut self, steps: usize) -> Fallible<()> {
        self.0 = self.0.saturating_add(steps).min(Meter::MOST_STEPS + 1);
        if self.0 > Meter::MOST_STEPS {
            Err(Trap::TooMuchWork)
        } else {
            Ok(())
        }
    }
}

pub(super) struct Call<'a> {
    heap: &'a mut Heap,
    types: &'a Types,
    /// Empty at first.
    text: &'a mut Vec<u16>,
    signature: &'a BuiltIn,
    arguments: &'a [u64],
    meter: Meter,
}

impl<'a> Call<'a> {
    #[inline]
    pub fn new(
        heap: &'a mut Heap,
        types: &'a Types,
        text: &'a mut Vec<u16>,
        signature: &'a BuiltIn,
        arguments: &'a [u64],
    ) -> Call<'a> {
        text.clear();
        Call {
            heap,
            types,
            text,
            signature,
            arguments,
            meter: Meter::default(),
        }
    }

    /// Gives the steps that it took, and frees what the heap's limit does not count.
    #[inline]
    pub fn finish(self) -> usize {
        const KEPT_TEXT: usize = 1 << 16;
        if self.text.capacity() > KEPT_TEXT {
            *self.text = Vec::new();
        }
        self.meter.0
    }

    #[inline]
    fn get<T: Word>(&self, number: usize) -> T {
        T::from_word(self.arguments[number])
    }

    #[inline]
    fn object(&self, number: usize) -> Fallible<u64> {
        Some(self.arguments[number])
            .filter(|&word| word != 0)
            .ok_or(Trap::Null(number))
    }

    fn string(&self, number: usize) -> Fallible<&[u16]> {
        Ok(self.heap.string(self.object(number)?))
    }

    #[inline]
    fn type_of(&self, number: usize) -> TypeId {
        self.signature.arguments[number]
    }

    #[inline]
    fn shape_of(&self, number: usize) -> Shape {
        self.types.shape(self.type_of(number))
    }

    /// The text that has been put together, as a string.
    fn finish_text(&mut self) -> Fallible<u64> {
        self.meter.charge(self.text.len())?;
        self.heap.new_string(self.text)
    }

    fn new_string(&mut self, text: &str) -> Fallible<u64> {
        self.text.extend(text.encode_utf16());
        self.finish_text()
    }
}

#[cfg(test)]
mod tests {
    use crate::compiler::api::{self, Kind};
    use crate::compiler::typed::Type;
    use crate::compiler::{Purpose, analyze};
    use crate::engine::bytecode::generate;

    /// Calls each pure entry with variables of its parameters' types, as any script could.
    #[test]
    fn every_pure_entry_of_the_table_is_implemented() {
        let concrete = |ty: &Type| {
            ty.builtin_name()
                .replace(['T', 'K', 'V'], "string")
                .replace("any", "int")
        };
        let mut script = "enum Mode { A }\n".to_owned();
        for entry in api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind == Kind::Pure)
        {
            let mut parameters: Vec<String> = Vec::new();
            let mut names: Vec<String> = Vec::new();
            for (number, param) in entry.params.iter().enumerate() {
                let is_mode = entry.owner == api::Owner::Member("Enum");
                let ty = if entry.is_variadic && number + 1 == entry.params.len() {
                    param.ty.element().unwrap()
                } else {
                    &param.ty
                };
                parameters.push(format!(
                    "{} p{number}",
                    if is_mode {
                        "Mode".to_owned()
                    } else {
                        concrete(ty)
                    }
                ));
                names.push(format!("p{number}"));
            }
            let target = match entry.owner {
                api::Owner::Global => entry.name.to_owned(),
                api::Owner::Static("Enum") => format!("Mode.{}", entry.name),
                api::Owner::Static(owner) => format!("{owner}.{}", entry.name),
                api::Owner::New(_) => format!("new {}", concrete(&entry.result)),
                api::Owner::Member(owner) => {
                    parameters.push(match owner {
                        "Array" => "string[] self".to_owned(),
                        "List" => "List<string> self".to_owned(),
                        "Map" => "Map<string, string> self".to_owned(),
                        "Enum" => "Mode self".to_owned(),
                        _ => format!("{owner} self"),
                    });
                    format!("self.{}", entry.name)
                }
            };
            let call = if entry.is_field {
                target
            } else {
                format!("{target}({})", names.join(", "))
            };
            let statement = if entry.result == Type::Void {
                call
            } else {
                format!("var result = {call}")
            };
            script += &format!(
                "void f{}({}) {{ {statement}; }}\n",
                entry.id.0,
                parameters.join(", ")
            );
        }
        let analysis = analyze(
            "All.rs",
            script.as_bytes(),
            &mut |_| unreachable!(),
            Purpose::Library,
        );
        let errors: Vec<_> = analysis
            .diagnostics
            .iter()
            .filter(|found| found.is_error())
            .collect();
        assert!(
            errors.is_empty(),
            "{}",
            errors[0].render(&analysis.sources, false)
        );

        let executable = generate(&analysis.program, &analysis.sources);
        assert!(executable.built_ins.len() > 100 && executable.scalars.len() > 50);
        let natives = executable
            .built_ins
            .iter()
            .map(|built_in| built_in.key)
            .filter(|key| super::find(key).is_none());
        let scalars = executable
            .scalars
            .iter()
            .copied()
            .filter(|key| crate::engine::bytecode::scalars::scalar(key).is_none());
        assert_eq!(natives.chain(scalars).collect::<Vec<_>>(), [""; 0]);
    }
}
