//! Writes `try` and `throw`. A script has no checked exceptions, and may not catch Robocode's errors.

use super::helpers::Fixed;
use super::layout;
use super::writer::Writer;
use crate::compiler::fault::Exception;
use crate::compiler::typed::*;

impl Writer<'_> {
    pub fn throw_statement(&mut self, exception: &Expr) -> String {
        let mut thrown = exception;
        while let ExprKind::Convert { value, .. } = &thrown.kind {
            thrown = value;
        }
        let method = if matches!(thrown.kind, ExprKind::New(..)) {
            "thrown"
        } else {
            "rethrown"
        };
        let value = self.receiver(exception);
        format!(
            "throw {};",
            self.class(Fixed::Exceptions).method(method, value)
        )
    }

    pub fn try_statement(
        &mut self,
        body: &Block,
        catches: &[Catch],
        finally: Option<&Block>,
    ) -> String {
        let Some(finally) = finally else {
            return if catches.is_empty() {
                self.block(body)
            } else {
                self.try_catch(body, catches)
            };
        };
        if !may_jump(finally) {
            return format!(
                "{} finally {}",
                self.try_catch(body, catches),
                self.block(finally)
            );
        }
        // Jumping out of the block must not cancel one of Robocode's errors.
        self.loop_scope(|this| {
            let (ending, error) = (this.fresh_variable("ending"), this.fresh_variable("error"));
            let guarded = this.try_statement(body, catches, None);
            let pass_on = format!("{}.passOn({ending});", this.class(Fixed::Exceptions));
            let finally = format!(
                "try {} finally {}",
                this.block(finally),
                layout::braced(&pass_on)
            );
            layout::braced(&format!(
                "Throwable {ending} = null;\ntry {} catch (java.lang.Error {error}) {} finally {}",
                layout::braced(&guarded),
                layout::braced(&format!("{ending} = {error};\nthrow {error};")),
                layout::braced(&finally)
            ))
        })
    }

    fn try_catch(&mut self, body: &Block, catches: &[Catch]) -> String {
        let classes = catches.iter().flat_map(|catch| &catch.classes);
        let declare = |&class: &ClassId| {
            format!(
                "{}.<{}>mayThrow();\n",
                self.class(Fixed::Exceptions),
                self.type_name(&Type::Class(class))
            )
        };
        let declarations: String = classes
            .filter(|&&class| self.is_checked(class))
            .map(declare)
            .collect();
        let mut text = format!("try {}", self.block_after(&declarations, body));
        for catch in catches {
            text += &self.scoped(|this| this.catch_clause(catch));
        }
        text
    }

    fn catch_clause(&mut self, catch: &Catch) -> String {
        let names: Vec<String> = catch
            .classes
            .iter()
            .map(|&class| self.type_name(&Type::Class(class)))
            .collect();
        let (variable, mut preamble) = self.parameters(&[catch.variable], |_| false);
        let variable = variable.concat();
        let takes_errors = |&class: &ClassId| {
            matches!(
                self.as_exception(class),
                Some(Exception::Throwable | Exception::Error)
            )
        };
        if catch.classes.iter().any(takes_errors) {
            preamble = format!(
                "{}.passOn({variable});\n{preamble}",
                self.class(Fixed::Exceptions)
            );
        }
        format!(
            " catch ({} {variable}) {}",
            names.join(" | "),
            self.block_after(&preamble, &catch.body)
        )
    }

    fn as_exception(&self, class: ClassId) -> Option<Exception> {
        Exception::named(self.program[class].jdk_name.as_deref()?)
    }

    /// Tells whether Java refuses to catch the class unless something declares that it throws it.
    fn is_checked(&self, class: ClassId) -> bool {
        let is_unchecked = |it: ClassId| {
            matches!(
                self.as_exception(it),
                Some(Exception::Runtime | Exception::Error)
            )
        };
        self.as_exception(class).is_none() && !self.program.lineage(class).any(is_unchecked)
    }
}

fn may_jump(block: &Block) -> bool {
    use StmtKind::*;
    let mut may_jump = false;
    block.walk(&mut |node| {
        may_jump |= matches!(
            node,
            Node::Stmt(Stmt {
                kind: Return(_) | Break(_) | Continue(_) | Throw(_),
                ..
            })
        );
        matches!(node, Node::Stmt(_))
    });
    may_jump
}
