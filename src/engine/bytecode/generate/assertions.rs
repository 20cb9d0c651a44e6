//! Assertions of comparisons, which show both operands when they fail.

use super::Generator;
use crate::compiler::typed::{Comparison, Expr, Type};
use crate::engine::bytecode::TypeId;
use crate::engine::bytecode::builtins::Intrinsic;

impl<'a> Generator<'a> {
    pub(super) fn assert_comparison(
        &mut self,
        call: &Expr,
        Comparison { op, left, right }: Comparison<'a>,
        message: Option<&'a Expr>,
    ) {
        let (values, holds) = ((self.evaluate(left), self.evaluate(right)), self.loaded(1));
        let (compared, end) = (self.label(), self.label());
        self.scoped(|this| this.compare_values(op, &left.ty, values, true, compared));
        self.set(holds, 0);
        self.bind_label(compared);
        let message = message.map(|message| (self.evaluate(message), TypeId::STRING));
        self.jump_when(holds, true, end);

        let mut arguments = Vec::new();
        for (value, operand) in [(values.0, left), (values.1, right)] {
            let mut ty = self.snapshot_text(value, &operand.ty, operand.span);
            if ty == TypeId::STRING && operand.ty != Type::String {
                // Only a string is shown in quotation marks, and not the text of another value.
                ty = TypeId::OBJECT;
            }
            arguments.push((value, ty));
        }
        self.load_string(op.symbol().encode_utf16().collect(), holds);
        arguments.push((holds, TypeId::STRING));
        arguments.extend(message);
        self.set_site(call.span, []);
        self.call_native_with(Intrinsic::FailComparison, (holds, TypeId::VOID), &arguments);
        self.bind_label(end);
    }
}
