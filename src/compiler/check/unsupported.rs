//! Refuses the Java that the parser reads and the checker does not handle.

use crate::compiler::diagnostic::{Diagnostic, Problem, Wording};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::visit::Node;

struct Unsupported(&'static str);

impl Problem for Unsupported {
    fn wording(self) -> Wording {
        Wording::error(format!("{} is not supported", self.0))
    }
}

pub(super) fn find(file: &File) -> Vec<Diagnostic> {
    let mut found: Vec<(Span, &'static str)> = Vec::new();
    found.extend(
        file.java_imports
            .iter()
            .map(|import| (import.span, "a Java import")),
    );
    for item in &file.items {
        if let Item::Initialiser(initialiser) = item {
            found.push((initialiser.span, "an initialiser block"));
        }
    }
    Node::File(file).walk(&mut |node| {
        found.extend(unsupported(node));
        true
    });
    let error = |(span, what): (Span, &'static str)| Diagnostic::new(span, Unsupported(what));
    found.into_iter().map(error).collect()
}

fn unsupported(node: Node<'_>) -> Option<(Span, &'static str)> {
    Some(match node {
        Node::Class(class) => (class.name.span, unsupported_class(class)?),
        Node::Function(function) => (
            function.name.span,
            match function {
                _ if !function.type_params.is_empty() => "a generic method",
                _ if function.modifiers.is_default => "a default method",
                _ if function.params.iter().any(|param| param.is_variadic) => "`...`",
                _ => return None,
            },
        ),
        Node::Stmt(statement) => (
            statement.span,
            match statement.kind {
                StmtKind::Yield(_) => "`yield`",
                StmtKind::Throw(_) => "`throw`",
                StmtKind::Try { .. } => "`try`",
                StmtKind::Synchronized { .. } => "`synchronized`",
                StmtKind::Assert { .. } => "Java's `assert`",
                StmtKind::Class(_) => "a local class",
                _ => return None,
            },
        ),
        Node::Expr(expr) => (
            expr.span,
            match expr.kind {
                ExprKind::QualifiedThis(_)
                | ExprKind::QualifiedSuper(_)
                | ExprKind::New { outer: Some(_), .. } => "an outer object",
                ExprKind::ClassLiteral(_) => "`.class`",
                ExprKind::MethodReference(..) => "`::`",
                ExprKind::WithTypeArguments(..) => "a generic method",
                ExprKind::InstanceOf(_, _, Some(_)) => "a pattern",
                ExprKind::Switch { .. } => "a switch expression",
                _ => return None,
            },
        ),
        Node::Type(TypeName {
            kind: TypeKind::Wildcard(_),
            span,
        }) => (*span, "a wildcard"),
        _ => return None,
    })
}

fn unsupported_class(class: &Class) -> Option<&'static str> {
    let has_members =
        !(class.fields.is_empty() && class.functions.is_empty() && class.implements.is_empty())
            || class
                .constants
                .iter()
                .any(|constant| !constant.args.is_empty());
    Some(match class.kind {
        ClassKind::Record => "a record",
        ClassKind::Enum if has_members => "an enum with members",
        _ if class.name.text.is_empty() && class.name.span.end <= class.span.start => {
            "an anonymous class"
        }
        _ if class.robot_parent().is_some() => "a robot's class",
        _ if !class.type_params.is_empty() => "a generic class",
        _ if !class.classes.is_empty() => "a nested class",
        _ if !class.initialisers.is_empty() => "an initialiser block",
        _ => return None,
    })
}
