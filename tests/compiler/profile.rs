//! `--profile` with `--compile`.

use crate::common::{Folder, Ran};

const PROGRAM: &str = "? n: #F,n.; !
0 i: ( i. n. < ^ #S,i.; ! i. 1 + i: )
#L; 1 ? / $
$F 1% n:
   n. 2 < [ n. @ ] #F,n. 1 -; #F,n. 2 -; + @
$S 1% 1% * @
$L ( ?' 46 - ^ ) @
$U 1 @";

/// The T-states of each row that ends with `end`.
fn rows(ran: &Ran, end: &str) -> Vec<u64> {
    let rows = ran.err.lines().filter(|row| row.ends_with(end));
    rows.filter_map(|row| row.get(..14)?.trim().parse().ok()).collect()
}

/// What the table of macros says of one's calls.
fn calls<'a>(ran: &'a Ran, name: &str) -> &'a str {
    let row = ran.err.lines().find_map(|row| row.strip_suffix(&format!("  ${name}")));
    row.unwrap().rsplit(' ').next().unwrap()
}

#[test]
fn the_rows_add_up_and_calls_are_counted_unless_inlined() {
    let folder = Folder::new().with("p.mou", PROGRAM);
    for (cells, input, status) in
        [(16, "12\nabc.1\n", 0), (16, "12\nabc.0\n", 1), (32, "12\nabc.1\n", 0)]
    {
        let run =
            |flags| folder.zmouse(&format!("run p.mou --stats --cells {cells} {flags}"), input);
        let ran = run("--compile --profile");
        assert_eq!((ran.code, ran.tstates()), (status, run("--compile").tstates()));
        // Nothing is inlined at 32 bits.
        let counts = if cells == 32 {
            ["465", "12", "1", "0"]
        } else {
            ["inlined", "inlined", "inlined", "0"]
        };
        assert_eq!(["F", "S", "L", "U"].map(|name| calls(&ran, name)), counts, "{}", ran.err);

        let lines: Vec<u64> = PROGRAM.lines().map(|line| rows(&ran, line).iter().sum()).collect();
        let overhead = rows(&ran, "loading and exit")[0];
        assert_eq!(lines.iter().sum::<u64>() + overhead, ran.tstates());
        assert_eq!(rows(&ran, "  $F"), [lines[3] + lines[4]]);
        assert!(lines[4] > lines[0] && lines[6] > 0 && lines[7] == 0, "{}", ran.err);
    }
}

#[test]
fn a_line_pays_for_the_routines_that_it_calls() {
    let folder = Folder::new().with("p.mou", "0 i: ( i. 100 < ^\ni. !\ni. 1 + i: )");
    let overhead = |ran: &Ran| rows(ran, "loading and exit")[0];
    let ran = folder.zmouse("run p.mou --compile --profile --stats", "");
    assert!(rows(&ran, "  i. !")[0] * 10 > (ran.tstates() - overhead(&ran)) * 8, "{}", ran.err);
}
