//! Bytecode as text, for `roboscript inspect`.

use super::layout::Header;
use super::{Executable, Instruction, Op};

impl Executable {
    /// Each function's instructions, under the source lines that they come from.
    pub fn disassemble(&self) -> String {
        let mut lines: Vec<String> = Vec::new();
        for function in self.functions.iter().filter(|function| function.length > 0) {
            let name = if function.name.is_empty() {
                "(built-in)"
            } else {
                &function.name
            };
            lines.push(format!("{name} (registers: {})", function.registers));
            let mut shown_line = None;
            for at in (function.start as usize..).take(function.length as usize) {
                if let Some(site) = self
                    .sites_at(at)
                    .next()
                    .filter(|site| !self.function_of(site).name.is_empty())
                {
                    let file = self.sources.file(site.span.file);
                    let line = file.line_of(site.span.start);
                    if shown_line.replace((site.span.file, line)) != Some((site.span.file, line)) {
                        let text: String = file.line_text(line).chars().take(160).collect();
                        lines.push(format!("  // {line}: {}", text.trim()));
                    }
                }
                let instruction = &self.code[at];
                let op = format!("{:?}", instruction.op.plain());
                let operands: Vec<String> = instruction
                    .op
                    .operands()
                    .chars()
                    .map(|kind| self.operand(at, instruction, kind))
                    .collect();
                lines.push(
                    format!("{at:6}  {op:14}{}", operands.join(", "))
                        .trim_end()
                        .to_owned(),
                );
            }
            lines.push(String::new());
        }
        lines.join("\n")
    }

    fn operand(&self, at: usize, instruction: &Instruction, kind: char) -> String {
        let k = instruction.k;
        match (kind, instruction.op.plain()) {
            ('a', _) => format!("r{}", instruction.a),
            ('b', _) => format!("r{}", instruction.b),
            ('c', _) => format!("r{}", instruction.c),
            ('r', _) => format!("r{}", instruction.r()),
            ('n', _) => instruction.c.to_string(),
            ('j', _) => format!("-> {}", at as isize + instruction.distance()),
            ('w', Op::GetGlobal | Op::SetGlobal) => self.slot_name(instruction.wide() as usize),
            ('w', _) => instruction.wide().to_string(),
            ('k', Op::Call | Op::CallMethod) => format!(
                "{} ({})",
                self.function_at(k as u32 as usize).name,
                k as u32
            ),
            ('k', Op::New | Op::NewArray) => self.types.name(Header(k).ty()).to_owned(),
            ('k', Op::Native | Op::Host | Op::Steady | Op::SteadyOf) => {
                self.built_ins[k as u32 as usize].key.to_owned()
            }
            ('k', Op::DivIK | Op::RemIK) => (k as u32).to_string(),
            ('k', Op::Scalar) => self.scalars[k as usize].to_owned(),
            // Constants have no type, but only a `double` is likely to have these high bits.
            ('k', Op::Const) if (k as i64).unsigned_abs() >> 52 != 0 => {
                format!("{:?}", f64::from_bits(k))
            }
            ('d', _) => format!("{:?}", f64::from_bits(k)),
            _ => (k as i64).to_string(),
        }
    }

    fn slot_name(&self, slot: usize) -> String {
        let slots = self.slots();
        if let Some(number) = slot.checked_sub(slots.string(0)) {
            return format!("{:?}", String::from_utf16_lossy(&self.strings[number]));
        }
        match slot
            .checked_sub(slots.flag(0))
            .map(|variable| self.globals.get(variable))
        {
            None => self.globals[slot].name.clone(),
            Some(Some(global)) => format!("(has set {})", global.name),
            Some(None) => "(has started)".to_owned(),
        }
    }
}
