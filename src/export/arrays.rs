//! Writes the expressions that create arrays, and `List.of`.

use super::code::{Code, Precedence};
use super::helpers::Fixed;
use super::types::{innermost, is_generic, is_value_object};
use super::writer::Writer;
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn collection_literal(&mut self, expr: &Expr, elements: &[Expr]) -> Code {
        let name = self.raw_type_name(&expr.ty);
        if let Type::List(element) = &expr.ty {
            let witness = if is_generic(&expr.ty) {
                format!("<{}>", self.type_name(element))
            } else {
                String::new()
            };
            // Alone, an array or null would be taken for all of the arguments.
            let is_exact = elements.len() == 1 && !element.is_primitive();
            return Code::call(
                format!("{name}.{witness}of"),
                self.arguments(expr.span.start, elements, is_exact),
            );
        }
        let elements = self.braced_elements(expr, elements);
        self.new_array(&expr.ty, format!("new {name} {elements}"))
    }

    pub fn braced_elements(&mut self, expr: &Expr, elements: &[Expr]) -> String {
        // A raw array would give a lambda raw parameters.
        let is_exact = is_generic(&expr.ty);
        let write = |this: &mut Self, element: &Expr| match is_exact {
            true => this.standalone(element).text,
            false => this.initialiser(element),
        };
        format!("{{{}}}", self.separated(expr.span.start, elements, write))
    }

    fn new_array(&self, ty: &Type, creation: String) -> Code {
        // If this were `Primary`, an index after it would be read as one more dimension.
        let code = Code::new(Precedence::Postfix, creation);
        if is_generic(ty) {
            code.cast(&self.type_name(ty))
        } else {
            code
        }
    }

    /// Writes `new T[a][b][]`, in which the dimensions after the given sizes stay open.
    pub fn array_of_sizes(&self, ty: &Type, sizes: &[Code]) -> Code {
        let mut creation = format!("new {}", self.raw_type_name(innermost(ty)));
        let (mut remaining, mut sizes) = (ty, sizes.iter());
        while let Type::Array(element) = remaining {
            creation += &format!("[{}]", sizes.next().map_or("", |size| &size.text));
            remaining = element;
        }
        self.new_array(ty, creation)
    }

    /// Fills the elements that Java leaves null in a new array of `vec` or `rect`.
    pub fn zero_filled(&self, array: Code, ty: &Type) -> Code {
        let element = innermost(ty);
        if !is_value_object(element) {
            return array;
        }
        self.class(Fixed::Values)
            .method("zeroFilled", format!("{array}, {}", self.zero(element)))
    }
}
