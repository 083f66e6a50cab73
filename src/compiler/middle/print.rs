//! Routines as text, for `compile --to ir`.

use std::fmt::{self, Display, Formatter};

use super::{Action, Address, Call, Exit, Expr, Place, Target, Translation};

/// The routines that can run.
impl Display for Translation<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (program, can_run) = (self.facts.program, &self.facts.graph.can_run);
        for (id, routine) in self.routines.iter().enumerate().filter(|&(id, _)| can_run[id]) {
            let inputs = list(routine.inputs.iter().map(|&temp| Place::Temp(temp)));
            writeln!(out, "{}({inputs}):", program.name_of(id))?;
            for (index, block) in routine.blocks.iter().enumerate() {
                writeln!(out, "  b{index}:")?;
                block.actions().try_for_each(|it| writeln!(out, "    {}", action(it)))?;
                writeln!(out, "    {}", block.exit)?;
            }
        }
        Ok(())
    }
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

fn action(action: &Action) -> String {
    match action {
        Action::Set(place, value) => format!("{place} := {value}"),
        Action::Store(value, address) => format!("{address} := {value}"),
        Action::Push(value) => format!("push {value}"),
        Action::Pop(temp) => format!("t{temp} := pop"),
        Action::Read(format, temp) => format!("t{temp} := read_{format}"),
        Action::Print(format, value) => format!("print_{format} {value}"),
        Action::Text(text, _) => format!("print \"{}\"", text.escape_ascii()),
        Action::Tick(count) => format!("tick {count}"),
        Action::Call(each) => call(each),
    }
}

fn call(call: &Call) -> String {
    let mut text = call.result.map_or(String::new(), |temp| format!("t{temp} := "));
    text += &match call.target {
        Target::Macro(name, _) => format!("{name}({})", list(&call.arguments)),
        Target::Parameter(number) => format!("parameter{number}({})", list(&call.arguments)),
    };
    for (id, held) in &call.closures {
        text += &format!(", text{id} holding ({})", list(held));
    }
    text
}

impl Display for Exit {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Jump(target) => write!(out, "jump b{target}"),
            Self::Branch(test, yes, no) => write!(out, "if {test} b{yes} else b{no}"),
            Self::Return(None) => write!(out, "return"),
            Self::Return(Some(value)) => write!(out, "return {value}"),
            Self::Leave(mark) => write!(out, "leave {mark}"),
            Self::End => write!(out, "end"),
            Self::Fail(message) => write!(out, "fail {message:?}"),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(out, "{number}"),
            Self::WideNumber(number) => write!(out, "{number}"),
            Self::Load(place) => write!(out, "{place}"),
            Self::Fetch(address) => write!(out, "{address}"),
            Self::Binary(operator, sides, _) => {
                write!(out, "({} {operator} {})", sides[0], sides[1])
            }
            Self::Letter(index) => write!(out, "&local{index}"),
            Self::Closure(Some(id)) => write!(out, "text{id}"),
            Self::Closure(None) => write!(out, "missing"),
            Self::Mark => write!(out, "mark"),
        }
    }
}

impl Display for Address {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let check = match self.check {
            Some(_) if self.is_guarded => ", guarded",
            Some(_) => ", checked",
            None => "",
        };
        write!(out, "[{} in {}..={}{check}]", self.cell, self.reach.low, self.reach.high)
    }
}

impl Display for Place {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cell(number) => write!(out, "cell{number}"),
            Self::Local(index) => write!(out, "local{index}"),
            Self::Temp(temp) => write!(out, "t{temp}"),
        }
    }
}
