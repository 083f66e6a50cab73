//! A program as the editor holds it, and its other forms: a script, a file and a .COM.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::{Script, Settings, Source, compile, dialects, pack, settings_line};
use zmouse::{Cells, Dialect};

use crate::drive::DriveFile;
use crate::names;

#[derive(Deserialize, Serialize, Tsify)]
pub struct EditorProgram {
    /// The stem of its file's name.
    pub name: String,
    /// As `--dialect` takes it.
    pub dialect: String,
    /// The bits in a cell, as `--cells` takes them.
    #[tsify(type = "16 | 32")]
    pub cells: u8,
    pub text: String,
}

impl EditorProgram {
    /// Decodes a file and tells its dialect, as `zmouse run` does.
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Self, JsError> {
        let source = Source::from_bytes(file_name, bytes)?;
        let (Script { source, dialect, cells, .. }, _) =
            Script::choose(source, Settings::default(), dialects::of_file(file_name))
                .map_err(refusal)?;
        Ok(Self {
            name: file_name.split('.').next().unwrap_or_default().to_owned(),
            dialect: dialect.to_string(),
            cells: if cells == Cells::Bits32 { 32 } else { 16 },
            text: source.text.iter().collect(),
        })
    }

    pub fn script(&self) -> Result<Script, String> {
        let dialect = self.dialect()?;
        // The mark stops any guess at the encoding, and keeps one of the text's own in its place.
        let bytes = format!("\u{FEFF}{}", self.text).into_bytes();
        let source = Source::from_bytes(&self.file_name()?.to_lowercase(), &bytes)
            .map_err(|error| format!("Cannot use this text: {error}"))?;
        // The menus always show something, so a settings line in the text wins over them.
        let line = settings_line::settings(&source);
        let dialect = line.dialect.unwrap_or(dialect);
        let is_wide = line.cells.is_none() && self.cells == 32 && dialects::has_wide_cells(dialect);
        let asked = Settings { dialect: Some(dialect), cells: is_wide.then_some(Cells::Bits32) };
        Ok(Script::choose(source, asked, None)?.0)
    }

    fn dialect(&self) -> Result<Dialect, String> {
        let is_named = |dialect: &Dialect| dialect.to_string() == self.dialect;
        dialects::ALL.iter().copied().find(is_named).ok_or_else(|| "No such dialect".into())
    }

    fn file_name(&self) -> Result<String, String> {
        Ok(format!("{}.{}", names::stem_for(&self.name), dialects::file_type(self.dialect()?)))
    }
}

pub fn refusal(why: String) -> JsError {
    JsError::new(&why)
}

#[wasm_bindgen(js_name = readProgram)]
pub fn read_program(file: Ts<DriveFile>) -> Result<Ts<EditorProgram>, JsError> {
    let file = file.to_rust()?;
    Ok(EditorProgram::read(&file.name, &file.bytes)?.into_ts()?)
}

/// As a CP/M editor would have saved it.
#[wasm_bindgen(js_name = programFile)]
pub fn program_file(program: Ts<EditorProgram>) -> Result<Ts<DriveFile>, JsError> {
    let program = program.to_rust()?;
    let bytes = program.text.replace('\n', "\r\n").into_bytes();
    Ok(DriveFile { user: 0, name: program.file_name().map_err(refusal)?, bytes }.into_ts()?)
}

/// What `zmouse pack` writes, or `zmouse compile`.
#[wasm_bindgen(js_name = comFile)]
pub fn com_file(program: Ts<EditorProgram>, compiled: bool) -> Result<Vec<u8>, JsError> {
    let script = program.to_rust()?.script().map_err(refusal)?;
    let image = match compiled {
        true => compile(&script).map(|code| code.image).map_err(|why| why.to_string()),
        false => pack(&script).ok_or("the program is too large".to_owned()),
    };
    image.map_err(|why| refusal(format!("Cannot make a .COM file: {why}")))
}
