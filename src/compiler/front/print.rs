//! The stack code as text, for `compile --to ir`.

use std::fmt::{self, Display, Formatter};

use super::{Exit, Format, Letter, Op, Operator, Order, RoutineName, Sign, StackCode};

impl Display for StackCode {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (id, routine) in self.routines.iter().enumerate() {
            writeln!(out, "{}:", self.name_of(id))?;
            for (index, block) in routine.blocks.iter().enumerate() {
                let steps: String =
                    block.steps.iter().map(|step| self.op_text(&step.op) + " ").collect();
                writeln!(out, "  b{index}: {steps}{}", block.exit)?;
            }
        }
        Ok(())
    }
}

impl StackCode {
    fn op_text(&self, op: &Op) -> String {
        match *op {
            Op::Number(number) => number.to_string(),
            Op::Letter(Letter::Global(index)) => format!("global{index}"),
            Op::Letter(Letter::Local(index)) => format!("local{index}"),
            Op::Binary(operator) => operator.to_string(),
            Op::Swap => "swap".into(),
            Op::Drop => "drop".into(),
            Op::Fetch => "fetch".into(),
            Op::Store => "store".into(),
            Op::Read(format) => format!("read_{format}"),
            Op::Print(format) => format!("print_{format}"),
            Op::Text(ref text) => format!("\"{}\"", text.escape_ascii()),
            Op::Call(index) => {
                let call = &self.calls[index];
                let texts: Vec<String> =
                    call.all_texts().map(|text| self.name_of(text).to_string()).collect();
                format!("{}({})", self.name_of(call.callee), texts.join(", "))
            }
            Op::Parameter(number) => format!("parameter{number}"),
            Op::ComputedParameter => "parameter".into(),
        }
    }
}

impl Display for Exit {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Jump(target) => write!(out, "jump b{target}"),
            Self::Repeat(target) => write!(out, "repeat b{target}"),
            Self::Branch(then, otherwise) => write!(out, "branch b{then} b{otherwise}"),
            Self::Return => write!(out, "return"),
            Self::Leave => write!(out, "leave"),
            Self::End => write!(out, "end"),
            Self::Fail(message) => write!(out, "fail {message:?}"),
        }
    }
}

impl Display for RoutineName {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Main => write!(out, "main"),
            Self::Macro(name) => write!(out, "macro_{}", name.to_ascii_lowercase()),
            Self::Text(id) => write!(out, "text{id}"),
        }
    }
}

impl Display for Format {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(if *self == Self::Number { "number" } else { "character" })
    }
}

impl Display for Operator {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let symbol = match self {
            Self::Add => '+',
            Self::Subtract => '-',
            Self::Multiply => '*',
            Self::Both => '&',
            Self::Quotient(_) => '/',
            Self::Remainder(_) => '\\',
            Self::Less(_) => '<',
            Self::Greater(_) => '>',
            Self::Equal => '=',
        };
        let variant = match self {
            Self::Quotient(Sign::Neither) | Self::Remainder(Sign::Neither) => "unsigned",
            Self::Remainder(Sign::Both) => "cpm",
            Self::Less(order) | Self::Greater(order) => match order {
                Order::Exact => "",
                Order::Wrapped => "wrapped",
                Order::Near => "near",
                Order::Bytes => "bytes",
            },
            _ => "",
        };
        write!(out, "{symbol}{variant}")
    }
}
