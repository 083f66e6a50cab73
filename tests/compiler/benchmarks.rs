//! The programs of `benches/programs`, held to the T-states that `docs/performance.md` promises.

use std::fs;

use crate::common::{project, zmouse_in};

/// Each program of a set in `tstates-sdcc.txt`, with SDCC's count.
fn set(wanted: &str) -> Vec<(String, f64)> {
    let table = fs::read_to_string(project("benches/programs/tstates-sdcc.txt")).unwrap();
    let rows = table.lines().filter_map(|row| row.strip_prefix(wanted)?.trim().split_once(' '));
    rows.map(|(name, count)| (name.into(), count.parse().unwrap())).collect()
}

/// Also checks what the program prints.
fn tstates(name: &str, flags: &[&str]) -> f64 {
    let folder = project("benches/programs");
    let input = fs::read(folder.join(format!("{name}.in"))).unwrap_or_default();
    let ran = zmouse_in(&folder, &[&["run", "--stats", name], flags].concat(), input);
    assert_eq!(ran.bytes, fs::read(folder.join(format!("{name}.out"))).unwrap(), "{ran:?}");
    ran.tstates() as f64
}

#[test]
fn each_set_keeps_within_its_share_of_sdccs_tstates() {
    for (name, size, most_mean, most) in
        [("first", 9, 0.6, 1.0), ("second", 5, 0.75, 1.1), ("held-out", 5, 0.75, 1.1)]
    {
        let ratio = |(name, in_c): &(String, f64)| tstates(name, &["--compile"]) / in_c;
        let ratios: Vec<f64> = set(name).iter().map(ratio).collect();
        let mean = ratios.iter().product::<f64>().powf(1.0 / size as f64);
        assert_eq!(ratios.len(), size);
        assert!(mean <= most_mean && ratios.iter().all(|&it| it <= most), "{name}: {ratios:.2?}");
    }
}

#[test]
fn at_32_bits_each_of_the_first_set_takes_a_third_of_the_interpreters_tstates() {
    let wide = ["--dialect", "83", "--cells", "32"];
    let ratio = |(name, _): &(String, f64)| {
        tstates(name, &[&wide[..], &["--compile"]].concat()) / tstates(name, &wide)
    };
    let ratios: Vec<f64> = set("first").iter().map(ratio).collect();
    assert!(ratios.len() == 9 && ratios.iter().all(|it| it * 3.0 <= 1.0), "{ratios:.2?}");
}
