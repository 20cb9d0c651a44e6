//! Declares enums. One with members of its own becomes a class, whose constants are its statics.

use super::generated::{generated_function, returning};
use crate::compiler::check::body::node;
use crate::compiler::check::{Checker, Variable};
use crate::compiler::diagnostic::check::LimitError;
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

impl<'a> Checker<'a> {
    pub(super) fn declare_enum(
        &mut self,
        tree: &ast::Class,
        name: String,
        is_private: bool,
    ) -> Type {
        let names = self
            .enum_constants(tree)
            .iter()
            .map(|constant| &constant.name);
        let mut seen: FxHashMap<&str, Span> = FxHashMap::default();
        for constant in names.clone() {
            if let Some(earlier) = seen.insert(&constant.text, constant.span) {
                self.report_duplicate(constant, earlier);
            }
        }
        self.program.enums.push(Enum {
            name,
            span: tree.name.span,
            extent: tree.span,
            is_private,
            constants: names.map(|name| (name.text.clone(), name.span)).collect(),
        });
        Type::Enum(EnumId(self.program.enums.len() as u32 - 1))
    }

    fn enum_constants<'t>(&mut self, tree: &'t ast::Class) -> &'t [ast::EnumConstant] {
        if let Some(extra) = tree.constants.get(limits::MEMBERS) {
            self.report(extra.name.span, LimitError::EnumConstants);
        }
        &tree.constants[..tree.constants.len().min(limits::MEMBERS)]
    }

    /// Declares the constants of an enum that is a class, and its `values` and `valueOf`.
    pub(super) fn declare_enum_members(&mut self, class: ClassId, tree: &'a ast::Class) {
        let (ty, span) = (Type::Class(class), tree.name.span);
        let modifiers = ast::Modifiers {
            is_static: true,
            is_final: true,
            ..ast::Modifiers::default()
        };
        let mut elements: Vec<Expr> = Vec::new();
        for constant in self.enum_constants(tree) {
            let global = self.add_global(Some(class), &constant.name, ty.clone(), modifiers);
            self.add_variable_name(&constant.name, Variable::Global(global), Some(class));
            self.class_info_mut(class).enum_constants.push(global);
            elements.push(node(ExprKind::Global(global), ty.clone(), span));
        }
        let all = node(
            ExprKind::ArrayLiteral(elements),
            Type::array(ty.clone()),
            span,
        );
        let values = Function {
            result: all.ty.clone(),
            body: Some(returning(all)),
            ..generated_function("values", span, FunctionKind::Plain, Some(class))
        };
        let values = self.add_generated_member("values", values);

        let parent = self.program[class].parent;
        let Some(find) = parent.and_then(|it| self.methods(it, "constantNamed").first().copied())
        else {
            return;
        };
        let params = self.generated_params(&[Type::String], span);
        let all = self.direct_call(values, Vec::new(), span);
        let all = self.reinterpret(all, &self.param_types(find)[0]);
        let found = self.direct_call(find, vec![all, self.read(params[0], span)], span);
        let value_of = Function {
            params,
            body: Some(returning(self.reinterpret(found, &ty))),
            result: ty,
            ..generated_function("valueOf", span, FunctionKind::Plain, Some(class))
        };
        self.add_generated_member("valueOf", value_of);
    }
}
