//! Writes uses of the API table: by an entry's own Java where it has some, and else by its name.

use super::code::{Code, Level};
use super::expressions::padded;
use super::helpers;
use super::writer::{Writer, is_value_object};
use crate::compiler::api::{self, Entry, Kind, Owner};
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn api_call(&mut self, entry: &Entry, args: &[Expr], expr: &Expr) -> Code {
        let ty = &expr.ty;
        let call = match (self.typed_call(entry, args, expr), entry.java) {
            (Some(call), _) => call,
            (None, Some(template)) => self.expand(template, entry, args),
            (None, None) => self.same_in_java(entry, args, expr),
        };
        match (ty, entry.name) {
            (Type::List(_), _) if entry.kind == Kind::Host => Code::call("ObjectList.copyOf", call),
            (Type::Object, _) if entry.kind == Kind::Host => {
                Code::call(format!("{}.DATA.decode", self.project.names.data), call)
            }
            (Type::Array(_), "copyOf" | "copyOfRange") => padded(call, ty),
            (_, "put" | "putIfAbsent" | "remove")
                if is_value_object(ty) && matches!(args[0].ty, Type::Map(..)) =>
            {
                Code::call(format!("{}.orZero", self.type_name(ty)), call)
            }
            _ => call,
        }
    }

    /// The entries whose Java depends on the types that they are used with.
    fn typed_call(&mut self, entry: &Entry, args: &[Expr], expr: &Expr) -> Option<Code> {
        let element = args.first().and_then(|first| first.ty.element());
        Some(match (entry.owner, entry.name, args) {
            (Owner::Member("Map"), "get", [map, key]) => {
                let (container, key) = (self.receiver(map), self.loose(key));
                self.element(&map.ty, &container, &key)
            }
            (Owner::Member("List"), "toArray", [list]) if !element?.is_primitive() => {
                let name = self.project.raw_type_name(&expr.ty, Some(self.file));
                let empty =
                    self.new_array(&expr.ty, format!("new {}", name.replacen("[]", "[0]", 1)));
                self.receiver(list).method("toArray", empty)
            }
            (Owner::Static("Arrays"), "sort", [items, _]) => {
                self.suspect(items);
                let owner = format!("{}List", helpers::kind(element?));
                let witness = helpers::type_arguments(
                    element
                        .filter(|ty| !ty.is_primitive())
                        .map(|ty| self.type_name(ty)),
                );
                Code::call(
                    format!("{owner}.{witness}sort"),
                    self.arguments(expr.span.start, args, false),
                )
            }
            (Owner::Static("Arrays"), "sort", [items]) if *element? == Type::Boolean => {
                Code::call("Values.sort", self.exact(items))
            }
            (Owner::Static("Enum"), "values", _) => {
                Code::atom(self.type_name(expr.ty.element()?)).method("values", "")
            }
            (Owner::Static("Enum"), "valueOf", [name]) => Code::call(
                "Values.constant",
                format!(
                    "{}.values(), {}",
                    self.type_name(&expr.ty),
                    self.loose(name)
                ),
            ),
            _ => return None,
        })
    }

    fn same_in_java(&mut self, entry: &Entry, args: &[Expr], expr: &Expr) -> Code {
        let (owner, after, args) = match entry.owner {
            Owner::Member(_) => (self.receiver(&args[0]), args[0].span.end, &args[1..]),
            Owner::Global => (Code::atom("robot()"), expr.span.start, args),
            Owner::Static(name) => (Code::atom(name), expr.span.start, args),
            Owner::New(_) => (Code::atom(self.type_name(&expr.ty)), expr.span.start, args),
        };
        if entry.is_field {
            return owner.field(entry.name);
        }
        let arguments = self.separated(after, args, |this, arg| this.api_argument(entry, arg).text);
        match entry.owner {
            Owner::New(_) => Code::call(format!("new {owner}"), arguments),
            _ => owner.method(entry.name, arguments),
        }
    }

    fn expand(&mut self, template: &str, entry: &Entry, args: &[Expr]) -> Code {
        let template = template
            .replace("$robot", "robot()")
            .replace("robocode.util.Utils", "Utils");
        let mut pieces = template.split('$');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (arg, rest) = (&args[usize::from(piece.as_bytes()[0] - b'0')], &piece[1..]);
            text += &match (rest.starts_with('.'), text.ends_with(") ")) {
                (true, _) => self.receiver(arg).at(Level::Primary),
                (_, true) => self.exact(arg).at(Level::Prefix),
                _ if template == "$0" => return self.exact(arg),
                _ => self.api_argument(entry, arg).text,
            };
            text += rest;
        }
        Code::effect(Level::Primary, text)
    }

    fn api_argument(&mut self, entry: &Entry, arg: &Expr) -> Code {
        let is_robocodes = matches!(entry.kind, Kind::Host | Kind::Turn);
        match (&arg.kind, &arg.ty) {
            (ExprKind::Concat(parts), _)
                if parts.len() == 1 && matches!(entry.name, "print" | "println") =>
            {
                self.printable(&parts[0]).0
            }
            (ExprKind::ArrayLiteral(values), Type::Array(_))
                if entry.is_variadic && values.len() > 1 =>
            {
                Code::atom(self.arguments(values[0].span.start, values, false))
            }
            (ExprKind::ArrayLiteral(values), Type::Array(_))
                if entry.is_variadic && is_one_plain_value(values) =>
            {
                self.loose(&values[0])
            }
            (_, Type::Func(_)) if is_robocodes => {
                let wrapper = if entry.kind == Kind::Turn {
                    "Conditions.awaited"
                } else {
                    "Conditions.tested"
                };
                Code::call(wrapper, self.loose(arg))
            }
            (_, Type::Object) if is_robocodes => Code::call(
                format!("{}.DATA.encode", self.project.names.data),
                self.loose(arg),
            ),
            (_, _)
                if matches!(
                    entry.key.as_str(),
                    "Float.toString(float)" | "Double.toString(double)"
                ) =>
            {
                self.exact(arg)
            }
            (_, Type::Func(_)) if entry.owner != Owner::Static("Arrays") => self.loose(arg),
            (_, ty) if ty.is_primitive() && !is_overloaded(entry) => self.loose(arg),
            _ if matches!(entry.owner, Owner::Member("List" | "Map")) => self.loose(arg),
            (ExprKind::Null, _) if !is_overloaded(entry) && entry.owner == Owner::Global => {
                self.loose(arg)
            }
            _ => self.exact(arg),
        }
    }
}

/// Java would spread a lone array, or null, over the variable arguments.
fn is_one_plain_value(values: &[Expr]) -> bool {
    matches!(values, [Expr { kind: ExprKind::Convert { value, .. }, .. }] if value.ty.is_primitive())
}

/// Whether Java might choose another method, unless each argument has exactly its parameter's type.
fn is_overloaded(entry: &Entry) -> bool {
    let is_rival = |other: &Entry| {
        other.id != entry.id
            && other.owner == entry.owner
            && other.params.len() == entry.params.len()
    };
    // Java has more of these than the table.
    let has_more = matches!(
        entry.owner,
        Owner::New(_) | Owner::Static("Arrays") | Owner::Member("Graphics2D")
    );
    has_more || api::table().named(entry.name).any(is_rival)
}
