//! SDCC, the optimising C compiler that compiled Mouse is measured against.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::programs;

/// The file is padded with zeros to this size, which clears the program's variables.
const IMAGE_SIZE: usize = 0x4000;

/// `None` if it is not installed.
pub fn version() -> Option<String> {
    let output = Command::new("sdcc").arg("--version").output().ok()?;
    let text = String::from_utf8_lossy(&output.stdout);
    let number = text.split_whitespace().find(|word| word.matches('.').count() == 2);
    Some(number.unwrap_or("of an unknown version").to_owned())
}

/// Builds `source` for speed, as a `.COM` file in `scratch`.
pub fn compile(source: &Path, scratch: &Path) -> PathBuf {
    let run = |command_line: &str, file: Option<&Path>| {
        let mut words = command_line.split(' ');
        let mut command = Command::new(words.next().expect("a program"));
        let output = command.args(words).args(file).current_dir(scratch).output();
        assert!(output.as_ref().is_ok_and(|it| it.status.success()), "{command:?}: {output:?}");
    };
    run("sdasz80 -o crt0.rel", Some(&programs().join("crt0.s")));
    run("sdcc -mz80 --opt-code-speed --max-allocs-per-node 200000 -c -o c.rel", Some(source));
    run("sdcc -mz80 --no-std-crt0 --code-loc 0x120 --data-loc 0 -o c.ihx crt0.rel c.rel", None);
    run("sdobjcopy -I ihex -O binary c.ihx C.COM", None);
    let program = scratch.join("C.COM");
    let mut image = fs::read(&program).expect("SDCC's output");
    image.resize(IMAGE_SIZE, 0);
    fs::write(&program, image).expect("a scratch file");
    program
}
