//! Instructions that have been checked never to lead outside themselves.

use super::{Instruction, Op};

/// The interpreter follows jumps without bounds checks. It may, because this type has one constructor.
pub struct Code(Box<[Instruction]>);

impl Code {
    pub(super) fn new(mut instructions: Vec<Instruction>) -> Code {
        assert!(instructions.last().is_some_and(|last| last.op == Op::Halt), "code must not run off its end");
        for (at, instruction) in instructions.iter().enumerate() {
            let target = match instruction.op {
                Op::Table => at as isize + 1 + instruction.bc as isize,
                Op::Call | Op::CallMethod => instruction.k as u32 as isize,
                op if op.operands().contains('j') => at as isize + instruction.distance(),
                _ => continue,
            };
            assert!((0..instructions.len() as isize).contains(&target), "instruction {at} leads out of the code");
        }
        fuse(&mut instructions);
        Code(instructions.into())
    }
}

impl std::ops::Deref for Code {
    type Target = [Instruction];

    fn deref(&self) -> &[Instruction] {
        &self.0
    }
}

/// Every instruction gets the longest run that starts with it, since a jump may land anywhere.
fn fuse(code: &mut [Instruction]) {
    let mut runs: Vec<(Op, &[Op])> = Op::FUSED.to_vec();
    runs.sort_by_key(|(_, run)| (run[0] as u16, std::cmp::Reverse(run.len())));
    for at in 0..code.len() {
        let first = code[at].op;
        let candidates = runs[runs.partition_point(|(_, run)| (run[0] as u16) < first as u16)..].iter();
        let starts_here = |run: &[Op]| code[at..].iter().take(run.len()).map(|next| &next.op).eq(run);
        if let Some((fused, _)) = candidates.take_while(|(_, run)| run[0] == first).find(|(_, run)| starts_here(run)) {
            code[at].op = *fused;
        }
    }
}
