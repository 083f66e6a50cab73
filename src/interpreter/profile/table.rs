//! A profile in words.

use std::fmt::{self, Display, Formatter};

use super::totals::{FileProfile, MacroProfile, Profile};
use crate::language::printable;

const BAR_WIDTH: usize = 12;
const OVERHEAD: &str = "start-up, loading and exit";

impl Display for Profile {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let heading = format!("{:>14} {:>6} {:BAR_WIDTH$}", "T-states", "share", "");
        writeln!(out, "{heading}  line")?;
        for FileProfile { source, lines, .. } in &self.files {
            writeln!(out, "{}        {}", self.columns(0), source.name)?;
            for (line, &tstates) in lines.iter().enumerate() {
                let text = source.printable(source.line_span(line));
                writeln!(out, "{} {:>5}  {text}", self.columns(tstates), line + 1)?;
            }
        }
        let in_lines: u64 = self.files.iter().flat_map(|file| &file.lines).sum();
        writeln!(out, "{}        {OVERHEAD}", self.columns(self.total - in_lines))?;
        writeln!(out, "{:>14} {:>6} {:BAR_WIDTH$}        total\n", self.total, "100.0%", "")?;

        writeln!(out, "{heading}      calls  macro")?;
        for file in &self.files {
            let sign = if file.dialect.spec().has_macros { "$" } else { "" };
            for &MacroProfile { name, tstates, calls } in &file.macros {
                let name = match name {
                    Some(name) => printable(&format!("{sign}{name}")),
                    None => format!("main program of {}", file.source.name),
                };
                let calls = calls.map_or("inlined".into(), |count| count.to_string());
                writeln!(out, "{} {calls:>10}  {name}", self.columns(tstates))?;
            }
        }
        Ok(())
    }
}

impl Profile {
    /// The count, the share and a bar; blanks for nothing.
    fn columns(&self, tstates: u64) -> String {
        let share = tstates as f64 / self.total.max(1) as f64;
        let bar = "#".repeat((share * BAR_WIDTH as f64).round() as usize);
        let columns = format!("{tstates:>14} {:>5.1}% {bar:BAR_WIDTH$}", share * 100.0);
        if tstates == 0 { " ".repeat(columns.len()) } else { columns }
    }
}
