//! The tutorial's table of costs. Its programs are tested in `src/tutorial/`.

use crate::common::{Folder, project};

#[test]
fn the_table_of_costs_is_what_the_profile_says() {
    let page = std::fs::read_to_string(project("docs/tutorial.md")).unwrap();
    let table = page.split_once("| Text | T-states |\n|---|--:|\n").unwrap().1;
    let rows: Vec<_> = table.lines().take_while(|line| line.starts_with('|')).collect();
    let measure = |row: &&str| {
        let text = row.split('`').nth(1).unwrap();
        let folder = Folder::new().with("t.mou", format!("{text}\n$\n$E@"));
        let profile = folder.zmouse("run --profile t.mou", "").err;
        let cost = |source: &str| {
            let mut lines = profile.lines().filter(|line| line.contains('%'));
            let line = lines.find(|line| line.ends_with(&format!("  {source}")));
            line.map_or(0, |line| line.split_whitespace().next().unwrap().parse::<u32>().unwrap())
        };
        format!("| `{text}` | {} |", cost(text) + cost("$E@"))
    };
    assert!(rows.len() > 5);
    assert_eq!(rows.iter().map(measure).collect::<Vec<_>>(), rows);
}
