//! A Mouse program, and setting up a system to run it.

use std::path::Path;

use super::source_map::SourceMap;
use super::{Interpreter, LoadedText};
use crate::cpm::store::FileId;
use crate::cpm::{Cpm, Drive, Name, Program, ProgramError};
use crate::language::{Cells, Dialect, Source, guest_file};

/// The name that the guest knows the program by, whatever the host calls it.
pub const GUEST_NAME: &str = "$MAIN$";

#[derive(Clone)]
pub struct Script {
    pub source: Source,
    pub dialect: Dialect,
    pub cells: Cells,
}

impl Script {
    /// With the dialect's usual cells.
    pub fn new(source: Source, dialect: Dialect) -> Self {
        Self { source, dialect, cells: Cells::default() }
    }

    pub fn interpreter(&self) -> Interpreter {
        Interpreter::of(self.dialect, self.cells)
    }

    /// A system that runs this program from `drive`, as A, and switches off.
    pub fn system(&self, drive: Drive) -> Cpm {
        let interpreter = self.interpreter().rom.image;
        let switch = self.dialect.spec().switch_with_file();
        self.set_up(interpreter, switch, drive).expect("our interpreters fit in memory")
    }

    /// The same, with any CP/M program as the interpreter.
    pub fn system_with(&self, interpreter: &[u8], drive: Drive) -> Result<Cpm, ProgramError> {
        self.set_up(interpreter, self.dialect.spec().required_switch(), drive)
    }

    fn set_up(
        &self,
        interpreter: &[u8],
        switch: Option<&str>,
        mut drive: Drive,
    ) -> Result<Cpm, ProgramError> {
        let file_name = format!("{GUEST_NAME}.{}", self.dialect.spec().file_type);
        drive.add_built_in(&file_name, &guest_file::encode(&self.source, self.dialect));
        drive.convert_with(encode_chained_file);
        let arguments: Vec<&str> = std::iter::once(file_name.as_str()).chain(switch).collect();
        let mut system = Cpm::new(Some(Program::new(interpreter, &arguments)?));
        system.mount(0, drive);
        Ok(system)
    }

    /// The map of a loaded text; onto this source, if its own cannot be read again.
    pub fn map_of(&self, loaded: &LoadedText, system: &mut Option<Cpm>) -> SourceMap {
        let source = self.source_named(&loaded.name, system).unwrap_or_else(|| self.source.clone());
        SourceMap::new(source, self.dialect, loaded)
    }

    /// The source of the program that the guest knows as `stem`: this one, or one that it chained to.
    pub fn source_named(&self, stem: &str, system: &mut Option<Cpm>) -> Option<Source> {
        if stem == GUEST_NAME {
            return Some(self.source.clone());
        }
        let name = Name::from_host(&format!("{stem}.{}", Dialect::Cpm.spec().file_type))?;
        let drive = system.as_mut()?.drive(0).ok()?;
        let Some(path) = drive.host_path(0, &name) else {
            let file = FileId { user: 0, name };
            let records = (0..).map_while(|record| drive.read(file, record).ok()?);
            let bytes: Vec<u8> = records.flatten().collect();
            return Source::from_bytes(&name.to_string(), &bytes)
                .ok()
                .filter(|_| !bytes.is_empty());
        };
        let beside = Path::new(&self.source.name).with_file_name(path.file_name()?);
        let mut source = Source::from_file(&path).ok()?;
        source.name = beside.to_string_lossy().into_owned();
        Some(source)
    }
}

/// A file that `&NAME&` loads is decoded like the first.
fn encode_chained_file(name: &Name, path: &Path) -> Option<Vec<u8>> {
    let is_program = name.file_type() == Dialect::Cpm.spec().file_type.as_bytes();
    let source = is_program.then(|| Source::from_file(path))?.ok()?;
    Some(guest_file::encode(&source, Dialect::Cpm))
}
