//! Declares variables and functions, at the top level and in classes.

use crate::compiler::check::{CONSTRUCTOR, Checker, Names, Variable};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{DeclarationError, LimitError, VariableError};
use crate::compiler::limits;
use crate::compiler::source::FileId;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    fn names_mut(&mut self, file: FileId, owner: Option<ClassId>) -> &mut Names<'a> {
        match owner {
            Some(class) => &mut self.class_names[class.0 as usize],
            None => self.file_names.entry(file).or_default(),
        }
    }

    pub(super) fn declare_members(&mut self, id: ClassId) {
        let class = self.declared.classes[id.0 as usize];
        for fields in &class.fields {
            self.declare_variables(fields, Some(id));
        }
        for function in &class.functions {
            self.declare_function(function, Some(id));
        }
        let names = &self.class_names[id.0 as usize];
        let needs_constructor = !class.is_interface() && !names.functions.contains_key(CONSTRUCTOR);
        if names.variables.len() + class.functions.len() > limits::MEMBERS {
            self.report(class.name.span, LimitError::ClassMembers);
        }
        if needs_constructor {
            let constructor = Function {
                name: class.name.text.clone(),
                span: class.name.span,
                extent: class.name.span,
                kind: FunctionKind::Constructor,
                owner: Some(id),
                is_private: false,
                is_final: false,
                is_implicit: true,
                params: Vec::new(),
                result: Type::Void,
                delegate: None,
                captures: Vec::new(),
                body: None,
            };
            self.add_function(CONSTRUCTOR, constructor, None);
        }
    }

    pub(super) fn declare_variables(
        &mut self,
        variables: &'a ast::Variables,
        owner: Option<ClassId>,
    ) {
        let in_interface = owner.is_some_and(|class| self.program[class].is_interface);
        let ast::Modifiers {
            is_private,
            is_static,
            is_final,
            ..
        } = variables.modifiers;
        let (is_static, is_final) = (is_static || in_interface, is_final || in_interface);
        for (declarator, ty) in variables
            .declarators
            .iter()
            .zip(self.declared_types(variables))
        {
            let ast::Name { text: name, span } = declarator.name.clone();
            let ty = ty.unwrap_or_else(|| {
                self.declared.untyped.insert(span);
                Type::Error
            });
            let variable = match owner {
                Some(owner) if !is_static => {
                    let slot = self
                        .self_and_ancestors(owner)
                        .map(|class| self.program[class].fields.len() as u32)
                        .sum();
                    let id = FieldId(self.program.fields.len() as u32);
                    self.program.fields.push(Field {
                        name,
                        span,
                        ty,
                        owner,
                        slot,
                        is_final,
                        is_private,
                        initialiser: None,
                    });
                    self.program[owner].fields.push(id);
                    Variable::Field(id)
                }
                _ => {
                    if is_final && declarator.value.is_none() {
                        self.report_final_without_value(&declarator.name);
                    }
                    self.program.globals.push(Global {
                        name,
                        span,
                        ty,
                        owner,
                        is_static,
                        is_final,
                        is_private,
                        constant: None,
                    });
                    Variable::Global(GlobalId(self.program.globals.len() as u32 - 1))
                }
            };
            self.declared.variables.insert(span, variable);
            let kept = *self
                .names_mut(span.file, owner)
                .variables
                .entry(&declarator.name.text)
                .or_insert(variable);
            let earlier = match kept {
                Variable::Global(id) => self.program[id].span,
                Variable::Field(id) => self.program[id].span,
            };
            if earlier != span {
                self.report_duplicate(&declarator.name, earlier);
            }
        }
    }

    /// Returns the type of each declarator, or `None` for a `var`, whose value decides.
    pub(in crate::compiler::check) fn declared_types(
        &mut self,
        variables: &ast::Variables,
    ) -> Vec<Option<Type>> {
        let declared_type =
            |declarator: &ast::Declarator| match (declarator.ty.is_var(), &declarator.value) {
                (true, Some(_)) => None,
                _ => Some(self.value_type(&declarator.ty)),
            };
        variables.declarators.iter().map(declared_type).collect()
    }

    pub(in crate::compiler::check) fn report_final_without_value(&mut self, name: &ast::Name) {
        self.report(
            name.span,
            VariableError::FinalWithoutValue {
                name: name.text.clone(),
            },
        );
    }

    pub(super) fn declare_function(&mut self, function: &'a ast::Function, owner: Option<ClassId>) {
        let name = &function.name;
        let is_constructor = function.result.is_none()
            && owner.is_some_and(|class| self.program[class].name == name.text);
        let result = match &function.result {
            Some(result) => self.result_type(result),
            None if is_constructor => Type::Void,
            None => {
                let problem = DeclarationError::MissingResultType {
                    name: name.text.clone(),
                    is_in_class: owner.is_some(),
                };
                self.emit(Diagnostic::new(name.span, problem).fix(name.span.at_start(), "void "));
                Type::Error
            }
        };
        let params: Vec<LocalId> = function
            .params
            .iter()
            .map(|param| self.declare_parameter(param))
            .collect();
        let kind = match owner {
            Some(_) if is_constructor => FunctionKind::Constructor,
            Some(_) if !function.modifiers.is_static => {
                let types = params
                    .iter()
                    .map(|&param| self.program[param].ty.clone())
                    .collect();
                let next = Selector(self.declared.selectors.len() as u32);
                FunctionKind::Method(
                    *self
                        .declared
                        .selectors
                        .entry((&name.text, types))
                        .or_insert(next),
                )
            }
            _ => FunctionKind::Plain,
        };
        self.check_modifiers(function, owner, kind);
        let declared = Function {
            name: name.text.clone(),
            span: name.span,
            extent: function.span,
            kind,
            owner,
            is_private: function.modifiers.is_private,
            is_final: function.modifiers.is_final,
            is_implicit: false,
            params,
            result,
            delegate: None,
            captures: Vec::new(),
            // This is a placeholder until the body is checked, so that abstract methods can be told
            // apart.
            body: function.body.as_ref().map(|_| Block::default()),
        };
        self.add_function(
            if is_constructor {
                CONSTRUCTOR
            } else {
                &name.text
            },
            declared,
            Some(function),
        );
    }

    fn declare_parameter(&mut self, param: &ast::Param) -> LocalId {
        let ty = param
            .ty
            .as_ref()
            .map_or(Type::Error, |ty| self.value_type(ty));
        self.new_local(&param.name, ty, param.is_final)
    }

    fn check_modifiers(
        &mut self,
        function: &ast::Function,
        owner: Option<ClassId>,
        kind: FunctionKind,
    ) {
        let ast::Modifiers {
            is_private,
            is_static,
            is_final,
            is_abstract,
            ..
        } = function.modifiers;
        let class = owner.map(|class| &self.program[class]);
        let in_interface = class.is_some_and(|class| class.is_interface);
        let is_method = matches!(kind, FunctionKind::Method(_));
        let (name, has_body) = (function.name.text.clone(), function.body.is_some());
        let problem = if kind == FunctionKind::Constructor && (is_static || is_final || is_abstract)
        {
            DeclarationError::ConstructorModifier
        } else if in_interface && (has_body || !is_method) {
            DeclarationError::CodeInInterface
        } else if (is_abstract || in_interface) && (!is_method || is_private || is_final) {
            DeclarationError::AbstractNotOverridable { name }
        } else if is_abstract && has_body {
            DeclarationError::AbstractWithBody { name }
        } else if is_abstract && class.is_some_and(|class| !class.is_abstract) {
            DeclarationError::AbstractInConcreteClass { name }
        } else if !has_body && !is_abstract && !in_interface {
            DeclarationError::MissingBody { name }
        } else {
            return;
        };
        self.report(function.name.span, problem);
    }

    fn add_function(&mut self, key: &'a str, function: Function, tree: Option<&'a ast::Function>) {
        let id = FuncId(self.program.functions.len() as u32);
        let (span, owner) = (function.span, function.owner);
        self.program.functions.push(function);
        self.declared.functions.push(tree);
        if let Some(class) = owner {
            self.program[class].functions.push(id);
        }
        let others = self
            .names_mut(span.file, owner)
            .functions
            .entry(key)
            .or_default()
            .clone();
        let types = self.param_types(id);
        if others.len() >= limits::OVERLOADS {
            self.report(span, LimitError::Overloads);
        } else if let Some(&duplicate) = others
            .iter()
            .find(|&&other| self.param_types(other) == types && !types.contains(&Type::Error))
        {
            self.report(
                span,
                DeclarationError::DuplicateFunction {
                    signature: self.signature(id),
                    line: self.line_of(self.program[duplicate].span),
                },
            );
        } else {
            self.names_mut(span.file, owner)
                .functions
                .entry(key)
                .or_default()
                .push(id);
        }
    }
}
