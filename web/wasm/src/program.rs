//! A program as the editor holds it, and its other forms: a script, a file and a .COM.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::{Script, Settings, Source, compile, dialects, pack, settings_line};
use zmouse::{Cells, Dialect};

use crate::drive::DriveFile;
use crate::names;
use crate::refusal::Result;

#[derive(Deserialize, Serialize, Tsify)]
pub struct EditorProgram {
    /// The stem of its file's name.
    name: String,
    /// As `--dialect` takes it.
    dialect: String,
    /// The bits in a cell, as `--cells` takes them.
    #[tsify(type = "16 | 32")]
    cells: u8,
    text: String,
}

impl EditorProgram {
    /// Decodes a file and tells its dialect, as `zmouse run` does.
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Self> {
        let source = Source::from_bytes(file_name, bytes)?;
        let (Script { source, dialect, cells, .. }, _) =
            Script::choose(source, Settings::default(), dialects::of_file(file_name))?;
        Ok(Self {
            name: file_name.split('.').next().unwrap_or_default().to_owned(),
            dialect: dialect.to_string(),
            cells: bits_of(cells),
            text: source.text.iter().collect(),
        })
    }

    pub fn script(&self) -> Result<Script> {
        let dialect = dialect_named(&self.dialect)?;
        let source = Source::from_text(&self.file_name()?.to_lowercase(), &self.text)
            .map_err(|error| format!("Cannot use this text: {error}"))?;
        // The menus always show something, so a settings line in the text wins over them.
        let line = settings_line::settings(&source);
        let dialect = line.dialect.unwrap_or(dialect);
        let can_be_wide = dialects::spec(dialect).wide_interpreter.is_some();
        let is_wide = line.cells.is_none() && self.cells == 32 && can_be_wide;
        let asked = Settings { dialect: Some(dialect), cells: is_wide.then_some(Cells::Bits32) };
        Ok(Script::choose(source, asked, None)?.0)
    }

    fn file_name(&self) -> Result<String> {
        let file_type = dialects::spec(dialect_named(&self.dialect)?).file_type;
        Ok(format!("{}.{file_type}", names::stem_for(&self.name)))
    }
}

pub fn bits_of(cells: Cells) -> u8 {
    if cells == Cells::Bits32 { 32 } else { 16 }
}

pub fn dialect_named(name: &str) -> Result<Dialect> {
    let is_named = |dialect: &Dialect| dialect.to_string() == name;
    Ok(dialects::ALL.iter().copied().find(is_named).ok_or("No such dialect")?)
}

#[wasm_bindgen(js_name = readProgram)]
pub fn read_program(file: Ts<DriveFile>) -> Result<Ts<EditorProgram>> {
    let file = file.to_rust()?;
    Ok(EditorProgram::read(&file.name, &file.bytes)?.into_ts()?)
}

/// The dialect and the cells that a program will run with.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LanguageInForce {
    dialect: String,
    #[tsify(type = "16 | 32")]
    cells: u8,
    can_compile: bool,
}

/// They are the menus' choices, unless the text has a settings line. `None` if it is no program.
#[wasm_bindgen(js_name = languageInForce)]
pub fn language_in_force(program: Ts<EditorProgram>) -> Result<Option<Ts<LanguageInForce>>> {
    let Ok(Script { dialect, cells, .. }) = program.to_rust()?.script() else {
        return Ok(None);
    };
    let can_compile = dialects::spec(dialect).can_be_compiled;
    let (dialect, cells) = (dialect.to_string(), bits_of(cells));
    Ok(Some(LanguageInForce { dialect, cells, can_compile }.into_ts()?))
}

/// A line of compiled code.
#[derive(Serialize, Tsify)]
pub struct ListingLine {
    /// The line of the source that it comes from, counted from 1.
    line: Option<usize>,
    text: String,
}

/// It throws the reason if the program cannot be compiled.
#[wasm_bindgen]
pub fn listing(program: Ts<EditorProgram>) -> Result<Vec<Ts<ListingLine>>> {
    let script = program.to_rust()?.script()?;
    let compiled = compile(&script)?;
    let line = |(at, text): (Option<usize>, String)| {
        Ok(ListingLine { line: at.map(|at| script.source.line_of(at) + 1), text }.into_ts()?)
    };
    compiled.listing_lines().into_iter().map(line).collect()
}

/// As a CP/M editor would have saved it.
#[wasm_bindgen(js_name = programFile)]
pub fn program_file(program: Ts<EditorProgram>) -> Result<Ts<DriveFile>> {
    let program = program.to_rust()?;
    let bytes = program.text.replace('\n', "\r\n").into_bytes();
    Ok(DriveFile { user: 0, name: program.file_name()?, bytes }.into_ts()?)
}

/// What `zmouse pack` writes, or `zmouse compile`.
#[wasm_bindgen(js_name = comFile)]
pub fn com_file(program: Ts<EditorProgram>, compiled: bool) -> Result<Vec<u8>> {
    let script = program.to_rust()?.script()?;
    let image = match compiled {
        true => compile(&script).map(|code| code.image).map_err(|why| why.to_string()),
        false => pack(&script).ok_or("the program is too large".to_owned()),
    };
    Ok(image.map_err(|why| format!("Cannot make a .COM file: {why}"))?)
}
