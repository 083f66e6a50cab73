//! Random sequences of BDOS file calls, run on our system and on Digital Research's.
//!
//! The sequences keep clear of the differences that `docs/cpm.md` lists, and so check that there
//! are no others. `CPM_SYSTEM_DISK` names a Tarbell disk of CP/M 2.2, and cpmtools must be there.

use std::process::Command;

use super::sequence::{Answer, Sequence, Step};
use crate::common::{Folder, outside};

const DISK_SIZE: usize = 77 * 26 * 128;
/// What a sequence sends first, to tell its output from a sign-on.
pub const START: &[u8] = b"\xA5\x5A\xC3";

#[test]
#[ignore = "needs OUTSIDE"]
fn random_file_calls_give_what_digital_researchs_bdos_gives() {
    let system = std::fs::read(outside("TDISK02.DSK")).unwrap();
    let seeds = std::env::var("CPM_SEEDS").map_or(20, |count| count.parse().unwrap());
    let (mut steps_compared, mut failures) = (0, 0);
    for seed in 0..seeds {
        let (image, steps) = Sequence::generate(seed);
        let folder = (Folder::new().with("t.com", image).with("b/.keep", ""))
            .with("a.dsk", &system)
            .with("b.dsk", vec![0xE5; DISK_SIZE])
            .with("c.dsk", vec![0xE5; DISK_SIZE]);
        for command in ["cpmrm -f ibm-3740 a.dsk 0:*.*", "cpmcp -f ibm-3740 a.dsk t.com 0:"] {
            let words: Vec<_> = command.split(' ').collect();
            let status =
                Command::new(words[0]).args(&words[1..]).current_dir(folder.path("")).status();
            assert!(status.unwrap().success(), "{command}");
        }
        let run = |arguments| answers(&folder.zmouse(arguments, "t\n").bytes, &steps);
        let theirs = run("boot --raw --disk a.dsk --disk b.dsk");
        for arguments in ["exec --raw --drive b=b t.com", "exec --raw --drive b=c.dsk t.com"] {
            let ours = run(arguments);
            if let Some(at) = (0..steps.len()).find(|&at| ours[at] != theirs[at]) {
                for before in at.saturating_sub(7)..=at {
                    eprintln!("{}: ends {:02X?}", steps[before].name, theirs[before].last());
                }
                let part = ours[at].iter().zip(&theirs[at]).find(|(ours, theirs)| ours != theirs);
                eprintln!("seed {seed}, {arguments}: ours and theirs are {part:02X?}\n");
                failures += 1;
                break;
            }
        }
        steps_compared += steps.len();
    }
    assert_eq!(failures, 0);
    println!("{steps_compared} steps agree");
}

/// What each step sent, in parts.
fn answers(output: &[u8], steps: &[Step]) -> Vec<Vec<Vec<u8>>> {
    let start = output.windows(START.len()).position(|bytes| bytes == START).expect("it ran");
    let mut rest = output[start + START.len()..].iter().copied();
    let mut take = |count: usize| rest.by_ref().take(count).collect::<Vec<u8>>();
    let answer = |step: &Step| match step.answer {
        Answer::Parts { count, length } => (0..count).map(|_| take(length)).collect(),
        Answer::Entries => {
            let mut entries = Vec::new();
            while matches!(take(1)[..], [0..=3]) {
                entries.push(take(16));
            }
            entries.retain(|entry| entry[0] != 0xE5);
            entries.sort();
            entries.push(vec![0xFF]);
            entries
        }
        Answer::Error => vec![{
            let text = take(40);
            text.trim_ascii().split(|&byte| byte == b'\r').next().unwrap().to_vec()
        }],
    };
    steps.iter().map(answer).collect()
}
