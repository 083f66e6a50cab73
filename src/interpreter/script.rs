//! A Mouse program, and the files by which the guest knows it.

use std::path::Path;

use super::source_map::SourceMap;
use super::{Interpreter, LoadedText};
use crate::cpm::store::FileId;
use crate::cpm::{Cpm, Drive, Name};
use crate::language::detect::{self, Choice};
use crate::language::diagnostic::Diagnostic;
use crate::language::{Cells, Dialect, Settings, Source, guest_file, settings_line};

/// The name that the guest knows the program by, whatever the host calls it.
pub const GUEST_NAME: &str = "$MAIN$";

#[derive(Clone)]
pub struct Script {
    pub source: Source,
    pub dialect: Dialect,
    pub cells: Cells,
    /// Whether the user or the file chose the cells, and so needs no warning about their width.
    pub cells_are_chosen: bool,
}

impl Script {
    /// Chooses the dialect and the cells: as the user `asked`, or else as the file's settings line
    /// says, or else by its extension (`by_name`) and its text. Also returns what the user should
    /// be told of that choice. It fails if the dialect cannot have the cells.
    pub fn choose(
        source: Source,
        asked: Settings,
        by_name: Option<Dialect>,
    ) -> Result<(Self, Vec<Diagnostic>), String> {
        let Choice { dialect, remarks } = detect::choose(&source, asked.dialect, by_name);
        let is_overruled = asked.dialect.is_some() && !dialect.has_wide_cells();
        let chosen =
            asked.cells.or(settings_line::settings(&source).cells.filter(|_| !is_overruled));
        let cells = dialect.accept(chosen.unwrap_or_default())?;
        Ok((Self { source, dialect, cells, cells_are_chosen: chosen.is_some() }, remarks))
    }

    pub fn interpreter(&self) -> Interpreter {
        Interpreter::of(self.dialect, self.cells)
    }

    fn guest_file_name(&self) -> String {
        format!("{GUEST_NAME}.{}", self.dialect.spec().file_type)
    }

    /// The arguments that make an interpreter run this program.
    pub fn command_tail(&self, switch: Option<&str>) -> Vec<String> {
        std::iter::once(self.guest_file_name()).chain(switch.map(str::to_owned)).collect()
    }

    /// Shows the program to the guest as a file of `drive`. Nothing is written to the host.
    pub fn put_on(&self, drive: &mut Drive) {
        let text = guest_file::encode(&self.source, self.dialect);
        drive.add_built_in(&self.guest_file_name(), &text);
        drive.convert_with(encode_chained_file);
    }

    /// Maps a loaded text to its source. If that cannot be read again, this script's source is used.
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
