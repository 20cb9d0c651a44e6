use crate::compiler::api::{self, Kind};
use crate::compiler::typed::Type;
use crate::compiler::{Purpose, analyze};
use crate::engine::bytecode::builtins::{Callee, scalar};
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
        .filter(|entry| entry.kind == Kind::Pure && entry.owner != api::Owner::Static("Builtins"))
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
    assert!(executable.signatures.len() > 100 && executable.scalars.len() > 50);
    let natives = executable
        .signatures
        .iter()
        .map(|signature| signature.callee)
        .filter(|callee| callee.native().is_none());
    let scalars = executable
        .scalars
        .iter()
        .filter(|&&builtin| scalar(builtin).is_none())
        .map(|&builtin| builtin.into());
    let missing: Vec<&str> = natives.chain(scalars).map(Callee::name).collect();
    assert_eq!(missing, [""; 0]);
}
