//! Makes the classes and functions that lowered code needs and that have no source.

use super::FunctionInfo;
use super::classes::ClassInfo;
use super::inheritance::LinkState;
use crate::compiler::check::body::node;
use crate::compiler::check::{CONSTRUCTOR, Checker, name_at};
use crate::compiler::source::Span;
use crate::compiler::typed::*;

/// Returns a function with no parameters, no result and an empty body.
pub(in crate::compiler::check) fn generated_function(
    name: impl Into<String>,
    span: Span,
    kind: FunctionKind,
    owner: Option<ClassId>,
) -> Function {
    Function {
        name: name.into(),
        span,
        extent: span,
        kind,
        owner,
        is_private: false,
        is_final: false,
        is_implicit: true,
        params: Vec::new(),
        result: Type::Void,
        delegate: None,
        captures: Vec::new(),
        body: Some(Block {
            statements: Vec::new(),
            span,
        }),
    }
}

/// Makes a body of one expression, which is returned unless it is `void`.
pub(in crate::compiler::check) fn returning(value: Expr) -> Block {
    let span = value.span;
    let kind = match value.ty {
        Type::Void => StmtKind::Expr(value),
        _ => StmtKind::Return(Some(value)),
    };
    Block {
        statements: vec![Stmt { kind, span }],
        span,
    }
}

impl<'a> Checker<'a> {
    /// Makes a class that is complete at once. Its ancestor must be linked.
    pub(in crate::compiler::check) fn generated_class(
        &mut self,
        name: String,
        span: Span,
        ancestor: Option<ClassId>,
    ) -> ClassId {
        let info = ClassInfo {
            link_state: LinkState::Linked,
            has_members: true,
            ..ClassInfo::default()
        };
        let id = self.add_class(name, span, info);
        if let Some(ancestor) = ancestor {
            self.add_ancestor(id, &Type::Class(ancestor));
        }
        id
    }

    /// Adds a function that no name refers to.
    pub(in crate::compiler::check) fn add_generated(&mut self, function: Function) -> FuncId {
        let info = FunctionInfo {
            is_generated: true,
            ..FunctionInfo::default()
        };
        self.push_function(function, info)
    }

    /// Adds a method or constructor that the script can call by `key`.
    pub(in crate::compiler::check) fn add_generated_member(
        &mut self,
        key: &'a str,
        function: Function,
    ) -> FuncId {
        let (file, owner) = (function.span.file, function.owner);
        let id = self.add_generated(function);
        let functions = &mut self.names_mut(file, owner).functions;
        functions.entry(key).or_default().push(id);
        id
    }

    /// Gives a class a constructor that takes `params` and passes nothing to its parent's.
    pub(in crate::compiler::check) fn generated_constructor(
        &mut self,
        class: ClassId,
        params: Vec<LocalId>,
    ) -> FuncId {
        let Class {
            name, span, parent, ..
        } = &self.program[class];
        let constructor = Function {
            params,
            delegate: parent.and_then(|parent| Some((self.plain_constructor(parent)?, Vec::new()))),
            ..generated_function(name, *span, FunctionKind::Constructor, Some(class))
        };
        self.add_generated_member(CONSTRUCTOR, constructor)
    }

    /// Returns the constructor that is written without parameters.
    pub(in crate::compiler::check) fn plain_constructor(&self, class: ClassId) -> Option<FuncId> {
        let constructors = self.class_names[class.0 as usize]
            .functions
            .get(CONSTRUCTOR)?;
        let mut constructors = constructors.iter().copied();
        constructors.find(|&it| self.written_params(it).is_empty())
    }

    pub(in crate::compiler::check) fn generated_params(
        &mut self,
        types: &[Type],
        span: Span,
    ) -> Vec<LocalId> {
        let param = |(at, ty): (usize, &Type)| {
            self.new_local(
                &name_at(format!("arg{at}"), span.at_start()),
                ty.clone(),
                false,
            )
        };
        types.iter().enumerate().map(param).collect()
    }

    pub(in crate::compiler::check) fn read_all(&self, locals: &[LocalId], span: Span) -> Vec<Expr> {
        locals.iter().map(|&it| self.read(it, span)).collect()
    }

    /// Calls a function with arguments that have its own types. `settle_dispatch` makes the call
    /// virtual if need be.
    pub(in crate::compiler::check) fn direct_call(
        &self,
        function: FuncId,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let call = ExprKind::Call {
            function,
            dispatch: Dispatch::Direct,
            args,
        };
        node(call, self.program[function].result.clone(), span)
    }

    pub(in crate::compiler::check) fn method_kind(
        &mut self,
        name: &str,
        params: &[LocalId],
    ) -> FunctionKind {
        let types = params.iter().map(|&it| self.raw(&self.program[it].ty));
        let key = (name.to_owned(), types.collect());
        let next = Selector(self.declared.selectors.len() as u32);
        FunctionKind::Method(*self.declared.selectors.entry(key).or_insert(next))
    }
}
