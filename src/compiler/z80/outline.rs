//! Outlining: a run of instructions that occurs often becomes a subroutine. It saves room, and
//! costs a call and a return each time.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::assembly::Line;
use super::instruction::Instruction::{self, *};
use super::instruction::{CALL_SIZE, Pair};
use super::label::Label;

/// In instructions.
const LONGEST_RUN: usize = 12;

/// Takes the runs that save most first. The subroutines go before the code, where the profile
/// charges them to their callers.
pub fn outline(mut lines: Vec<Line>) -> Vec<Line> {
    join_statements(&mut lines);
    let mut runs = find_runs(&lines);
    runs.sort_by_cached_key(|(run, starts)| (Reverse(saving(run, starts)), starts[0], run.len()));
    let mut lines: Vec<Option<Line>> = lines.into_iter().map(Some).collect();
    let (mut subroutines, mut is_taken) = (Vec::new(), vec![false; lines.len()]);
    for (number, (run, mut starts)) in runs.into_iter().enumerate() {
        starts.retain(|&start| !is_taken[start..start + run.len()].contains(&true));
        starts.dedup_by(|later, earlier| *later < *earlier + run.len());
        if saving(&run, &starts) == 0 {
            continue;
        }
        let label = Label::Outlined(number);
        for start in starts {
            is_taken[start..start + run.len()].fill(true);
            lines[start..start + run.len()].fill_with(|| None);
            lines[start] = Some(Line::Instruction(Call(label.into())));
        }
        subroutines.push(Line::Label(label));
        subroutines.extend(with_return(run).into_iter().map(Line::Instruction));
    }
    subroutines.extend(lines.into_iter().flatten());
    subroutines
}

/// Removes the marks between statements of one line of the source, so that a run can span them.
fn join_statements(lines: &mut Vec<Line>) {
    let starts_with_code: Vec<bool> = lines
        .windows(2)
        .map(|two| matches!(two, [Line::Source(_), Line::Instruction(_)]))
        .collect();
    let mut is_removed = starts_with_code.into_iter();
    lines.retain(|_| is_removed.next() != Some(true));
}

/// Each run that could be moved and occurs more than once, with the lines at which it starts.
fn find_runs(lines: &[Line]) -> Vec<(Vec<Instruction>, Vec<usize>)> {
    let code: Vec<Option<Instruction>> = lines.iter().map(movable).collect();
    // A jump over one instruction must stay with that instruction.
    let skips = |index: usize| matches!(code[index], Some(JpIf(..)));
    let mut runs: HashMap<&[Option<Instruction>], Vec<usize>> = HashMap::new();
    for start in (1..code.len()).filter(|&start| !skips(start - 1)) {
        // A subroutine must pop what it pushes, and nothing else.
        let mut pushed = 0;
        for end in (start..code.len()).take(LONGEST_RUN) {
            match code[end] {
                None => break,
                Some(Pop(_) | ExSpHl) if pushed == 0 => break,
                Some(Pop(_)) => pushed -= 1,
                Some(Push(_)) => pushed += 1,
                Some(_) => {}
            }
            if pushed == 0 && !skips(end) {
                runs.entry(&code[start..=end]).or_default().push(start);
            }
        }
    }
    let repeated = runs.into_iter().filter(|(_, starts)| starts.len() > 1);
    repeated.map(|(run, starts)| (run.iter().flatten().copied().collect(), starts)).collect()
}

/// An instruction that may be part of a subroutine.
fn movable(line: &Line) -> Option<Instruction> {
    let Line::Instruction(instruction) = *line else { return None };
    let is_movable = match instruction {
        LdSpHl | AddPair(_, Pair::Sp) | Jp(_) | Ret => false,
        JpIf(_, target) => target.label == Some(Label::Here),
        _ => true,
    };
    is_movable.then_some(instruction)
}

/// The bytes that outlining a run would save.
fn saving(run: &[Instruction], starts: &[usize]) -> usize {
    let size: usize = run.iter().map(|&each| Line::Instruction(each).size()).sum();
    (starts.len() * size.saturating_sub(CALL_SIZE)).saturating_sub(size + 1)
}

/// A call that can fail, or that runs a routine, ends its run, since a [`Line::Site`] follows it.
/// It becomes a jump, so the return address on the stack is still that of the site.
fn with_return(mut run: Vec<Instruction>) -> Vec<Instruction> {
    match run.pop() {
        Some(Call(target)) => run.push(Jp(target)),
        Some(CallIf(when, target)) => run.extend([JpIf(when, target), Ret]),
        last => run.extend(last.into_iter().chain([Ret])),
    }
    run
}
