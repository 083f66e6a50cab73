//! The warning about the first result that does not fit 16 bits.

use zmouse::{Computer, Dialect, Status};

use crate::common::{Folder, run};

#[test]
fn a_result_wraps_and_is_warned_of_exactly_when_it_does_not_fit() {
    let sizes = [0, 1, 2, 127, 128, 129, 181, 182, 255, 256, 257, 4096, 16_384, 21_845, 32_767];
    let values: Vec<i32> = sizes.iter().flat_map(|&size| [size, -size]).chain([-32_768]).collect();
    for (&y, &x) in values.iter().flat_map(|y| values.iter().map(move |x| (y, x))) {
        for (operator, exact) in [('+', y + x), ('-', y - x), ('*', y * x)] {
            let mut computer =
                Computer::with_mouse(format!("? ? {operator} !"), Dialect::Mouse83).unwrap();
            computer.type_keys(format!("{y} {x}\n"));
            assert_eq!(computer.run(u64::MAX), Status::Finished);
            let wrapped = exact as i16;
            assert_eq!(computer.output(), wrapped.to_string().as_bytes(), "{y} {operator} {x}");
            assert_eq!(
                computer.warnings().is_empty(),
                exact == i32::from(wrapped),
                "{y} {operator} {x}"
            );
        }
    }
}

#[test]
fn only_the_first_is_reported_with_its_place() {
    for name in ["t.mou", "t.m79"] {
        let ran = run(name, "1 2 + !\n200 200 * !\n30000 30000 + !", "");
        assert_eq!((ran.out.as_str(), ran.err.matches("warning").count()), ("3-25536-5536", 1));
        ran.fails(0, &format!("{name}:2:9: warning: the result does not fit 16 bits"));
        ran.fails(0, "--cells 32");
    }
    run("t.mou", "? ? !", "-32768 32768").fails(0, "1:3: warning: the input is above 32767");
    run("t.mou", "1 256 256 * /", "").fails(1, "1:11: warning: the result does not fit");
}

#[test]
fn it_is_silent_where_wrapping_was_chosen() {
    let folder = Folder::new().with("t.mou", "200 200 * !");
    for flags in ["--cells 16", "--dialect cpm", "--compile"] {
        assert_eq!(folder.zmouse(&format!("run t.mou {flags}"), "").ok(), "-25536");
    }
    assert_eq!(run("t.mou", "~ zmouse: --cells 16\n200 200 * !", "").ok(), "-25536");
}
