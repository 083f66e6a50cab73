//! What many tests need: above all, running the real binary in a scratch folder.

use std::path::{Path, PathBuf};
use std::time::Duration;

use proptest::test_runner::{Config, RngAlgorithm, RngSeed};
use zmouse::testing::{Script, Source};
use zmouse::{Cells, Dialect};

pub const BINARY: &str = env!("CARGO_BIN_EXE_zmouse");
/// Only a guard against a hang.
pub const PATIENCE: Duration = Duration::from_secs(120);

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Other people's software, which we cannot ship. `docs/development.md` lists it.
pub fn outside(name: &str) -> PathBuf {
    let folder = std::env::var_os("OUTSIDE").expect("OUTSIDE should name a folder of software");
    let path = Path::new(&folder).join(name);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

/// With the dialect's usual cells.
pub fn script(text: &str, dialect: Dialect) -> Script {
    let source = Source::from_bytes("t.mou", text.as_bytes()).unwrap();
    Script { source, dialect, cells: Cells::default(), cells_are_chosen: false }
}

/// Makes a property test try the same cases on every run.
pub fn fixed_cases(cases: u32, seed: u64) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        // The usual generator, ChaCha, is very slow when it is built without the optimiser.
        rng_algorithm: RngAlgorithm::XorShift,
        failure_persistence: None,
        ..Config::default()
    }
}

#[derive(Debug)]
pub struct Ran {
    pub code: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Ran {
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.code, self.err.as_str()), (0, ""), "{}", self.out);
        self.out
    }

    #[track_caller]
    pub fn fails(&self, code: i32, message: &str) {
        assert!(self.code == code && self.err.contains(message), "{self:?}");
    }

    pub fn tstates(&self) -> u64 {
        self.err.lines().find_map(|line| line.strip_prefix("T-states: ")).unwrap().parse().unwrap()
    }
}

pub fn zmouse_in(folder: &Path, arguments: &[&str], input: impl AsRef<[u8]>) -> Ran {
    let mut command = assert_cmd::Command::new(BINARY);
    command.current_dir(folder).args(arguments).write_stdin(input.as_ref()).timeout(PATIENCE);
    let output = command.output().unwrap();
    Ran {
        code: output.status.code().expect("it should end by itself"),
        out: String::from_utf8_lossy(&output.stdout).into(),
        err: String::from_utf8_lossy(&output.stderr).into(),
        bytes: output.stdout,
    }
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `arguments` are separated by blanks.
    pub fn zmouse(&self, arguments: &str, input: impl AsRef<[u8]>) -> Ran {
        zmouse_in(self.0.path(), &arguments.split_whitespace().collect::<Vec<_>>(), input)
    }

    /// What the console shows after the sign-on.
    pub fn boot(&self, script: &str) -> String {
        self.zmouse("boot", script).out.split_once("\n\n").unwrap().1.to_owned()
    }
}

/// Runs a program from a file of this name.
pub fn run(name: &str, source: impl AsRef<[u8]>, input: impl AsRef<[u8]>) -> Ran {
    Folder::new().with(name, source).zmouse(&format!("run {name}"), input)
}
