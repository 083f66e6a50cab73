//! HI-TECH C 3.09, run on zmouse.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::ZMOUSE;

/// Builds `source` with `-O` in `scratch`, to which the compiler's files are copied first.
pub fn compile(compiler_folder: &Path, source: &Path, scratch: &Path) -> PathBuf {
    for entry in fs::read_dir(compiler_folder).expect("the compiler's folder").flatten() {
        if entry.path().is_file() {
            let bytes = fs::read(entry.path()).expect("the compiler should be readable");
            fs::write(scratch.join(entry.file_name()), bytes).expect("a copy");
        }
    }
    let name = copy_as_cpm_text(source, scratch);
    let driver = ["C309.COM", "C.COM"].into_iter().find(|driver| scratch.join(driver).exists());
    let mut command = Command::new(ZMOUSE);
    command.args(["exec", driver.expect("C309.COM or C.COM"), "--", "-O"]).arg(&name);
    let output = command.current_dir(scratch).output().expect("zmouse should start");
    let program = scratch.join(name).with_extension("COM");
    assert!(program.exists(), "{output:?}");
    program
}

/// Copies a file with CR LF line ends and a name in capitals, and returns that name.
pub fn copy_as_cpm_text(source: &Path, folder: &Path) -> PathBuf {
    let text = fs::read_to_string(source).expect("the source should be readable");
    let name = PathBuf::from(source.file_name().expect("a file").to_ascii_uppercase());
    fs::write(folder.join(&name), text.replace('\n', "\r\n")).expect("a copy");
    name
}
