//! Builds statements.

use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{
    DeclarationProblem, Expected, ModifierTarget, StatementProblem,
};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;
use crate::compiler::syntax::{Token, TokenKind};

impl<'a> Builder<'a> {
    pub(super) fn block(&mut self, pair: Pair<'a>) -> Built<Block> {
        let span = self.span(&pair);
        let statements = self
            .children(pair)
            .map(|child| self.statement(child))
            .collect::<Built<Vec<Stmt>>>()?;
        Ok(Block { statements, span })
    }

    /// Builds the next child, or an empty block at the end of `owner` if the body was missing.
    pub(super) fn next_block(&mut self, children: &mut Children<'a>, owner: Span) -> Built<Block> {
        match children.accept(Rule::block) {
            Some(block) => self.block(block),
            None => Ok(Block {
                statements: Vec::new(),
                span: owner.at_end(),
            }),
        }
    }

    /// Builds the statement that an `if`, a loop or a rule controls. Its braces add no level of
    /// nesting.
    pub(super) fn body(&mut self, pair: Pair<'a>) -> Built<Box<Stmt>> {
        let span = self.span(&pair);
        let statement = match pair.as_rule() {
            Rule::block => Stmt {
                kind: StmtKind::Block(self.block(pair)?),
                span,
            },
            _ => self.statement(pair)?,
        };
        if let StmtKind::Variables(_) | StmtKind::Class(_) = statement.kind {
            self.report_damage(Diagnostic::new(span, StatementProblem::DeclarationAsBody));
        }
        Ok(Box::new(statement))
    }

    pub(super) fn statement(&mut self, pair: Pair<'a>) -> Built<Stmt> {
        let span = self.span(&pair);
        let kind = self.nested(span, |this| this.statement_kind(pair, span))?;
        Ok(Stmt { kind, span })
    }

    fn statement_kind(&mut self, pair: Pair<'a>, span: Span) -> Built<StmtKind> {
        let rule = pair.as_rule();
        match rule {
            Rule::block => return Ok(StmtKind::Block(self.block(pair)?)),
            Rule::declaration => return self.local_declaration(pair),
            Rule::stray | Rule::stray_brace => self.report_stray(&pair),
            Rule::missing_statement => drop(self.report_missing(&pair, Expected::Statement)),
            _ => match misplaced_statement(rule) {
                Some(problem) => self.report_damage(Diagnostic::new(span, problem)),
                None => {
                    let children = self.children(pair);
                    return self.statement_from_parts(rule, children, span);
                }
            },
        }
        Ok(StmtKind::Error)
    }

    fn statement_from_parts(
        &mut self,
        rule: Rule,
        mut children: Children<'a>,
        span: Span,
    ) -> Built<StmtKind> {
        Ok(match rule {
            Rule::expression_statement => StmtKind::Expr(self.expression(children.required())?),
            Rule::if_statement | Rule::reversed_else_if => {
                let condition = self.expression(children.required())?;
                let then = self.body(children.required())?;
                children.accept(Rule::else_word);
                let otherwise = children
                    .next()
                    .map(|otherwise| self.body(otherwise))
                    .transpose()?;
                StmtKind::If {
                    condition,
                    then,
                    otherwise,
                }
            }
            Rule::while_statement => StmtKind::While {
                condition: self.expression(children.required())?,
                body: self.body(children.required())?,
            },
            Rule::do_statement => {
                let body = self.body(children.required())?;
                StmtKind::DoWhile {
                    body,
                    condition: self.expression(children.required())?,
                }
            }
            Rule::for_statement => self.for_loop(children.required(), children.required())?,
            Rule::switch_statement => {
                let (value, cases) = self.switch(children)?;
                StmtKind::Switch { value, cases }
            }
            Rule::labeled => StmtKind::Labeled(
                self.declared_name(children.required()),
                self.body(children.required())?,
            ),
            Rule::break_statement => StmtKind::Break(children.next().map(|label| self.name(label))),
            Rule::continue_statement => {
                StmtKind::Continue(children.next().map(|label| self.name(label)))
            }
            Rule::return_statement => StmtKind::Return(
                children
                    .next()
                    .map(|value| self.expression(value))
                    .transpose()?,
            ),
            Rule::yield_statement => StmtKind::Yield(self.expression(children.required())?),
            Rule::throw_statement => StmtKind::Throw(self.expression(children.required())?),
            Rule::try_statement => self.try_statement(children, span)?,
            Rule::synchronized_statement => StmtKind::Synchronized {
                lock: self.expression(children.required())?,
                body: self.next_block(&mut children, span)?,
            },
            Rule::assert_statement => StmtKind::Assert {
                condition: self.expression(children.required())?,
                message: children
                    .next()
                    .map(|message| self.expression(message))
                    .transpose()?,
            },
            _ => StmtKind::Empty,
        })
    }

    fn local_declaration(&mut self, pair: Pair<'a>) -> Built<StmtKind> {
        // `whlie (running) { ... }` has the shape of a constructor.
        let first = pair
            .clone()
            .into_inner()
            .next()
            .filter(|first| first.as_rule() == Rule::constructor);
        if let Some(name) = first.and_then(|constructor| constructor.into_inner().next()) {
            let token = Token {
                kind: TokenKind::Name,
                start: name.as_span().start(),
                end: name.as_span().end(),
            };
            if let Some(error) = self.misspelt_keyword(token) {
                self.report_damage(error);
                return Ok(StmtKind::Error);
            }
        }
        match self.declaration(pair)? {
            Some(Item::Variables(variables)) => return Ok(StmtKind::Variables(variables)),
            Some(Item::Class(class)) => return Ok(StmtKind::Class(Box::new(class))),
            Some(Item::Function(Function { name, .. })) => {
                let problem = DeclarationProblem::NestedFunction { name: &name.text };
                self.report_damage(Diagnostic::new(name.span, problem));
            }
            _ => {}
        }
        Ok(StmtKind::Error)
    }

    fn for_loop(&mut self, header: Pair<'a>, body: Pair<'a>) -> Built<StmtKind> {
        let is_for_each = header.as_rule() == Rule::for_each;
        let mut parts = self.nested(self.span(&header), |this| Ok(this.children(header)))?;
        if is_for_each {
            let variable = self.parameter(&mut parts, false)?;
            if let Some(word) = parts.accept(Rule::in_word) {
                let span = self.span(&word);
                let problem = StatementProblem::ForEachWord {
                    word: word.as_str(),
                };
                self.report(Diagnostic::new(span, problem).fix(span, ":"));
            }
            return Ok(StmtKind::ForEach {
                variable,
                iterable: self.expression(parts.required())?,
                body: self.body(body)?,
            });
        }
        let init = self.variables_or_expressions(parts.required())?;
        let condition = parts
            .accept(Rule::expression)
            .map(|condition| self.expression(condition))
            .transpose()?;
        let update = self.expressions(parts.required())?;
        Ok(StmtKind::For {
            init,
            condition,
            update,
            body: self.body(body)?,
        })
    }

    /// Builds the first part of a `for`, or a resource of a `try`.
    pub(super) fn variables_or_expressions(&mut self, pair: Pair<'a>) -> Built<Vec<Stmt>> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let modifiers = self.modifiers(&mut children, ModifierTarget::LoopVariable);
        if let Some(ty) = children.accept(Rule::type_name) {
            let ty = self.type_name(ty)?;
            let variables = self.variables(children.required(), modifiers, &ty, span)?;
            return Ok(vec![Stmt {
                kind: StmtKind::Variables(variables),
                span,
            }]);
        }
        children
            .map(|pair| {
                self.expression(pair).map(|expr| Stmt {
                    span: expr.span,
                    kind: StmtKind::Expr(expr),
                })
            })
            .collect()
    }

    fn switch(&mut self, mut children: Children<'a>) -> Built<(Expr, Vec<Case>)> {
        let value = self.expression(children.required())?;
        let cases = children.next().map(|body| self.cases(body)).transpose()?;
        Ok((value, cases.unwrap_or_default()))
    }

    pub(super) fn switch_expression(&mut self, statement: Pair<'a>) -> Built<ExprKind> {
        let children = self.children(statement);
        let (value, mut cases) = self.switch(children)?;
        let arrow_cases = cases.iter_mut().filter(|case| case.is_arrow);
        for statement in arrow_cases.flat_map(|case| &mut case.body.statements) {
            statement.kind = match std::mem::replace(&mut statement.kind, StmtKind::Error) {
                StmtKind::Expr(value) => StmtKind::Yield(value),
                other => other,
            };
        }
        Ok(ExprKind::Switch {
            value: Box::new(value),
            cases,
        })
    }

    fn cases(&mut self, body: Pair<'a>) -> Built<Vec<Case>> {
        let mut cases: Vec<Case> = Vec::new();
        let mut children = self.children(body);
        while let Some(pair) = children.next() {
            let span = self.span(&pair);
            if pair.as_rule() == Rule::case_label {
                let case = self.case(pair, span)?;
                if cases
                    .last()
                    .is_some_and(|last| last.is_arrow != case.is_arrow)
                {
                    self.report(Diagnostic::new(span, StatementProblem::MixedCaseStyles));
                }
                cases.push(case);
                continue;
            }
            // The grammar reads the value in `case 1 -> switch (x) { ... };` as two statements.
            let is_after_arrow = cases.last().is_some_and(|case| case.is_arrow);
            let is_switch = is_after_arrow && pair.as_rule() == Rule::switch_statement;
            let statement = match children
                .0
                .pop_front_if(|next| is_switch && next.as_rule() == Rule::empty)
            {
                Some(semicolon) => {
                    let kind = self.nested(span, |this| this.switch_expression(pair))?;
                    Stmt {
                        kind: StmtKind::Expr(Expr { kind, span }),
                        span: span.to(self.span(&semicolon)),
                    }
                }
                None => self.statement(pair)?,
            };
            match cases.last_mut() {
                Some(case) if case.is_arrow && !case.body.statements.is_empty() => {
                    let problem = StatementProblem::SeveralStatementsAfterArrow;
                    self.report_damage(Diagnostic::new(span, problem));
                }
                Some(case) => {
                    case.body.span = case.body.span.to(span);
                    case.body.statements.push(statement);
                }
                None => self.report_damage(Diagnostic::new(
                    span,
                    StatementProblem::StatementBeforeFirstCase,
                )),
            }
        }
        Ok(cases)
    }

    fn case(&mut self, pair: Pair<'a>, span: Span) -> Built<Case> {
        let mut case = Case {
            labels: Vec::new(),
            is_arrow: false,
            body: Block {
                statements: Vec::new(),
                span: span.at_end(),
            },
            span,
        };
        for child in self.children(pair) {
            match child.as_rule() {
                Rule::default_word => {}
                Rule::case_arrow => case.is_arrow = true,
                _ => case.labels.push(self.expression(child)?),
            }
        }
        Ok(case)
    }
}

/// Returns the problem with a rule that the grammar accepts as a statement only to report it.
fn misplaced_statement(rule: Rule) -> Option<StatementProblem<'static>> {
    Some(match rule {
        Rule::stray_else => StatementProblem::ElseWithoutIf,
        Rule::case_label => StatementProblem::CaseOutsideSwitch,
        Rule::static_block => StatementProblem::NestedStaticBlock,
        Rule::when_rule => StatementProblem::NestedRule,
        Rule::package | Rule::import | Rule::robot_kind | Rule::annotation => {
            StatementProblem::NestedHeader
        }
        _ => return None,
    })
}
