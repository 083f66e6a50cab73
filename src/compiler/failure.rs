//! A compiled program's error, placed in the user's file. The return addresses on the Z80's stack
//! tell the symbol at fault and the calls that led to it, so a program that works pays nothing.

use super::Compiled;
use super::front::{At, RoutineName};
use super::middle::Target;
use super::z80::{Line, Site};
use crate::interpreter::{Script, failure};
use crate::language::report::Report;
use crate::machine::Memory;

impl Compiled {
    /// The error that the program `printed`, with a note for each call that led to it.
    pub fn report(&self, printed: &[u8], script: &Script, memory: &Memory) -> Report {
        let sites = self.waiting_sites(memory);
        let span = sites.last().and_then(|site| site.at).map(|at| at..at);
        let mut diagnostic = failure::diagnostic(printed, span);
        let calls = calls(&sites).unwrap_or_default().into_iter();
        diagnostic.notes =
            failure::call_notes(calls.map(|(name, at)| (failure::called(name), at)).collect());
        Report::new(diagnostic, &script.source)
    }

    /// Where each running routine has got to, from the main program in.
    fn waiting_sites(&self, memory: &Memory) -> Vec<&Site> {
        let (lines, mut sites) = (self.assembly.placed_lines(), Vec::new());
        let site_at = |address: u16| {
            let first = lines.partition_point(|&(here, _)| here < address);
            let mut there = lines[first..].iter().take_while(|&&(here, _)| here == address);
            there.find_map(|(_, line)| if let Line::Site(site) = line { Some(site) } else { None })
        };
        let mut stack =
            Some(memory.read_word(self.runtime().symbol("error_stack"))).filter(|&sp| sp != 0);
        while let Some(pointer) = stack
            && let Some(site) = site_at(memory.read_word(pointer))
        {
            sites.push(site);
            stack =
                pointer.checked_add(2 + site.pushed).filter(|_| site.within != RoutineName::Main);
        }
        sites.reverse();
        sites
    }
}

/// The name and the call of each macro that led to the last site, innermost first. A text counts
/// as part of the routine that it is written in, so the macro that is running it is left out.
fn calls(sites: &[&Site]) -> Option<Vec<(char, At)>> {
    let mut owners: Vec<usize> = Vec::new();
    for (index, site) in sites.iter().enumerate() {
        owners.push(match site.within {
            RoutineName::Text(_) => owner_of_text(sites, &owners)?,
            _ => index,
        });
    }
    let (mut calls, mut owner) = (sites.last()?.inlined.clone(), *owners.last()?);
    while let Some(caller) = owner.checked_sub(1) {
        let RoutineName::Macro(name) = sites[owner].within else { return None };
        calls.push((name, sites[caller].at?));
        calls.extend(&sites[caller].inlined);
        owner = owners[caller];
    }
    Some(calls)
}

/// Which site is in the routine that a text is written in. `owners` has that for every earlier
/// site.
fn owner_of_text(sites: &[&Site], owners: &[usize]) -> Option<usize> {
    let mut owner = *owners.last()?;
    let Some(Target::Parameter(mut number)) = sites[owners.len() - 1].target else { return None };
    loop {
        let caller = owner.checked_sub(1)?;
        let Some(Target::Macro(_, handed_on)) = &sites[caller].target else { return None };
        owner = owners[caller];
        match handed_on.iter().find(|(new, _)| *new == number) {
            Some(&(_, old)) => number = old,
            None => return Some(owner),
        }
    }
}
