//! Recognises the code that both back ends treat as more than the sum of its parts.

use super::*;
use crate::compiler::api::Builtin;
use rustc_hash::FxHashSet;

impl Expr {
    /// Returns the built-in that the expression calls, and the arguments.
    pub fn builtin_call(&self) -> Option<(Builtin, &[Expr])> {
        match &self.kind {
            ExprKind::Api(id, args) => Some((id.entry().builtin?, args)),
            _ => None,
        }
    }

    /// Returns whether the expression itself calls a method that changes a map.
    fn changes_a_map(&self) -> bool {
        use Builtin::*;
        let mut changes = false;
        self.walk(&mut |node| {
            if let Node::Expr(expr) = node {
                changes |= matches!(
                    expr.builtin_call(),
                    Some((
                        MapPut
                            | MapPutIfAbsent
                            | MapComputeIfAbsent
                            | MapPutAll
                            | MapRemove
                            | MapClear,
                        _
                    ))
                );
            }
            !changes
        });
        changes
    }
}

/// A question about `keySet()` or `values()` that the map can answer without making the list.
pub struct MapQuery<'a> {
    /// The method of the map that gives the same answer.
    pub builtin: Builtin,
    pub map: &'a Expr,
    pub wanted: Option<&'a Expr>,
}

impl<'a> MapQuery<'a> {
    pub fn of(call: &'a Expr) -> Option<MapQuery<'a>> {
        use Builtin::*;
        let (question, args) = call.builtin_call()?;
        let (view, [map]) = args.first()?.builtin_call()? else {
            return None;
        };
        let builtin = match (view, question) {
            (MapKeySet | MapValues, ListSize) => MapSize,
            (MapKeySet | MapValues, ListIsEmpty) => MapIsEmpty,
            (MapKeySet, ListContains) => MapContainsKey,
            (MapValues, ListContains) => MapContainsValue,
            _ => return None,
        };
        // The list is a copy of the map as it was before the argument was evaluated.
        let wanted = args.get(1);
        wanted
            .is_none_or(|it| !it.changes_a_map())
            .then_some(MapQuery {
                builtin,
                map,
                wanted,
            })
    }
}

/// The maps, and the calls of `keySet()` and `values()`, of which only the first element is used.
pub struct FirstOnly(FxHashSet<*const Expr>);

impl FirstOnly {
    pub fn find(program: &Program) -> FirstOnly {
        let mut found = FxHashSet::default();
        program.walk(&mut |node| {
            found.extend(first_taken_from(program, node).map(std::ptr::from_ref));
            true
        });
        FirstOnly(found)
    }

    pub fn contains(&self, expr: &Expr) -> bool {
        self.0.contains(&std::ptr::from_ref(expr))
    }
}

fn first_taken_from<'a>(program: &Program, node: Node<'a>) -> Option<&'a Expr> {
    let is_zero = |index: &Expr| index.constant == Some(Constant::Int(0));
    let is_view = |list: &&Expr| {
        matches!(
            list.builtin_call(),
            Some((Builtin::MapKeySet | Builtin::MapValues, _))
        )
    };
    let expr = match node {
        Node::Expr(expr) => expr,
        Node::Stmt(Stmt {
            kind: StmtKind::ForEach { iterable, body, .. },
            ..
        }) => {
            return Some(iterable)
                .filter(|it| (is_view(it) || matches!(it.ty, Type::Map(..))) && runs_once(body));
        }
        Node::Stmt(_) => return None,
    };
    let list = match (&expr.kind, expr.builtin_call()) {
        (_, Some((Builtin::ListGetFirst, [list]))) => list,
        (_, Some((Builtin::ListGet, [list, index]))) if is_zero(index) => list,
        (ExprKind::Index(list, index), _) if is_zero(index) => list,
        _ => {
            let iterator = library_operand(program, expr, Some("next"))?;
            let adapter = library_operand(program, iterator, Some("iterator"))?;
            library_operand(program, adapter, None)?
        }
    };
    Some(list).filter(is_view)
}

/// Returns the only operand of a call of the library's method with this name or, for `None`, of its
/// constructor.
fn library_operand<'a>(
    program: &Program,
    mut call: &'a Expr,
    name: Option<&str>,
) -> Option<&'a Expr> {
    while let ExprKind::Convert { value, .. } = &call.kind {
        call = value;
    }
    let (function, args) = match (&call.kind, name) {
        (ExprKind::Call { function, args, .. }, Some(name)) if program[*function].name == name => {
            (function, args)
        }
        (ExprKind::New(function, args), None) => (function, args),
        _ => return None,
    };
    args.first()
        .filter(|_| args.len() == 1 && program.is_library(program[*function].span.file))
}

fn runs_once(body: &Block) -> bool {
    let last = body.statements.last().map(|last| &last.kind);
    let mut runs_once = matches!(last, Some(StmtKind::Break(_) | StmtKind::Return(_)));
    if runs_once {
        body.walk(&mut |node| {
            runs_once &= !matches!(
                node,
                Node::Stmt(Stmt {
                    kind: StmtKind::Continue(_),
                    ..
                })
            );
            runs_once
        });
    }
    runs_once
}

/// The condition of an `assert` that shows both operands when it fails.
pub struct Comparison<'a> {
    pub op: BinaryOp,
    pub left: &'a Expr,
    pub right: &'a Expr,
}

impl<'a> Comparison<'a> {
    pub fn of(condition: &'a Expr) -> Option<Comparison<'a>> {
        use BinaryOp::*;
        match &condition.kind {
            ExprKind::Binary(
                op @ (Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual),
                left,
                right,
            ) => Some(Comparison {
                op: *op,
                left,
                right,
            }),
            _ => None,
        }
    }
}
