//! Searches a file's syntax for a variable that is used where it does not exist.

use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::visit::Node;

/// What a file does with one name.
#[derive(Default)]
pub(super) struct Whereabouts<'a> {
    /// This is the first declaration after the use, in the same function.
    pub later: Option<Span>,
    /// Another function has a variable or a parameter of this name.
    pub other_function: Option<&'a Name>,
    /// A class that the use is not in has a field of this name.
    pub other_class: Option<&'a Name>,
    /// This is the name in the first statement `name = value;`, and the block or loop around it.
    assignment: Option<(Span, Span)>,
    /// This runs from the first use to the last.
    uses: Option<Span>,
}

impl<'a> Whereabouts<'a> {
    pub fn of(name: &Name, file: &'a File) -> Whereabouts<'a> {
        let mut found = Whereabouts::default();
        Node::File(file).walk(&mut |node| {
            match node {
                Node::Function(function) => found.function(function, name),
                Node::Class(class)
                    if !holds(class.span, name.span) && !class.name.text.is_empty() =>
                {
                    let mut fields = class.fields.iter().flat_map(|fields| &fields.declarators);
                    if fields.any(|field| field.name.text == name.text) {
                        found.other_class.get_or_insert(&class.name);
                    }
                }
                Node::Block(block) => found.statements(&block.statements, block.span, name),
                Node::Stmt(Stmt {
                    kind: StmtKind::For { init, .. },
                    span,
                }) => found.statements(init, *span, name),
                Node::Expr(Expr {
                    kind: ExprKind::Name(used),
                    span,
                }) if used.text == name.text => {
                    found.uses = Some(
                        found
                            .uses
                            .map_or(*span, |all| all.min(*span).to(all).to(*span)),
                    );
                }
                _ => {}
            }
            true
        });
        found.assignment = found.assignment.or_else(|| {
            let statements = file.items.iter().filter_map(|item| match item {
                Item::Statement(statement) => assigned(statement, name),
                _ => None,
            });
            statements.min().map(|target| {
                (
                    target,
                    Span {
                        end: u32::MAX,
                        ..target
                    },
                )
            })
        });
        found
    }

    pub fn is_assigned(&self) -> bool {
        self.assignment.is_some()
    }

    /// Returns the assignment that would bring every use into scope if it were a declaration.
    pub fn declaring_assignment(&self) -> Option<Span> {
        let (target, scope) = self.assignment?;
        holds(target.to(scope), self.uses?).then_some(target)
    }

    fn statements(&mut self, statements: &[Stmt], scope: Span, name: &Name) {
        let first = statements
            .iter()
            .find_map(|statement| assigned(statement, name));
        self.assignment = self
            .assignment
            .into_iter()
            .chain(first.map(|target| (target, scope)))
            .min();
    }

    fn function(&mut self, function: &'a Function, name: &Name) {
        let mut declared: Vec<&Name> = function.params.iter().map(|param| &param.name).collect();
        Node::Function(function).walk(&mut |node| {
            match node {
                Node::Variables(variables) => {
                    declared.extend(variables.declarators.iter().map(|one| &one.name))
                }
                Node::Stmt(Stmt {
                    kind: StmtKind::ForEach { variable, .. },
                    ..
                }) => declared.push(&variable.name),
                _ => {}
            }
            !matches!(node, Node::Class(_))
        });
        declared.retain(|other| other.text == name.text);
        if holds(function.span, name.span) {
            self.later = declared
                .iter()
                .map(|other| other.span)
                .find(|span| *span > name.span);
        } else if !declared.is_empty() {
            self.other_function.get_or_insert(&function.name);
        }
    }
}

fn holds(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// Returns the span of the name if the statement is `name = value;`.
fn assigned(statement: &Stmt, name: &Name) -> Option<Span> {
    let StmtKind::Expr(Expr {
        kind: ExprKind::Assign(None, target, _),
        ..
    }) = &statement.kind
    else {
        return None;
    };
    matches!(&target.kind, ExprKind::Name(target) if target.text == name.text)
        .then_some(target.span)
}
