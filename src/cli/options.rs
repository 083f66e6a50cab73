//! The flags that several commands share.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::devices::DeviceOptions;
use super::exit::reason;
use super::files::shown;
use super::images;
use crate::computer::{Drives, Launch, Session};
use crate::console::{Arrows, Model};
use crate::cpm::store::{Folder, TextView};
use crate::cpm::{DRIVES, Drive, Name};
use crate::language::{Cells, Dialect, Settings};
use crate::machine::USUAL_PATIENCE_MINUTES;

const SLOWEST_MHZ: f64 = 0.001;
const FASTEST_MHZ: f64 = 100_000.0;
const CELLS: [(&str, Cells); 2] = [("16", Cells::Bits16), ("32", Cells::Bits32)];
pub const MODELS: [(&str, Model); 3] =
    [("adm3a", Model::Adm3a), ("vt52", Model::Vt52), ("ansi", Model::Ansi)];
const ARROWS: [(&str, Arrows); 4] = [
    ("adm3a", Arrows::Adm3a),
    ("vt52", Arrows::Vt52),
    ("ansi", Arrows::Ansi),
    ("wordstar", Arrows::WordStar),
];

#[derive(Clone, Copy)]
pub enum Speed {
    Hertz(f64),
    Max,
}

#[derive(Args, Clone, Copy, Default)]
pub struct DialectOption {
    /// The dialect of Mouse [default: by the file's first line, extension or text]
    #[arg(long, value_parser = dialect_parser(), ignore_case = true)]
    dialect: Option<Dialect>,
    /// The bits in a cell, in dialects 83, 79 and 79r [default: 16]
    #[arg(long, value_name = "BITS", value_parser = one_of(CELLS))]
    cells: Option<Cells>,
}

impl DialectOption {
    pub fn is_given(self) -> bool {
        self.dialect.is_some() || self.cells.is_some()
    }

    pub fn settings(self) -> Settings {
        Settings { dialect: self.dialect, cells: self.cells }
    }

    /// The dialect and cells for a prompt, where there is no file to tell them from.
    pub fn for_prompt(self) -> Result<(Dialect, Cells), String> {
        let dialect = self.dialect.unwrap_or(Dialect::Mouse83);
        Ok((dialect, dialect.accept(self.cells.unwrap_or_default())?))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Machine")]
pub struct MachineOptions {
    /// Clock speed [default: 4, or a board's own, for boot, demo and games on a terminal, and with --baud; else max]
    #[arg(long, value_name = "N|max", value_parser = parse_speed)]
    pub mhz: Option<Speed>,
    /// Speed of the console's serial line [default: no delay]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub baud: Option<u32>,
    /// Report T-states and speed on standard error
    #[arg(long)]
    pub stats: bool,
    /// Stop after this many T-states, with exit status 3; 1e9 is a thousand million
    #[arg(long, value_name = "N", value_parser = parse_count)]
    pub max_tstates: Option<u64>,
    /// Write the serial line's exact bytes: echo, CR LF and escape codes
    #[arg(long)]
    pub raw: bool,
    /// Pass every byte as it is, in both directions, as XMODEM needs; implies --raw
    #[arg(long, conflicts_with_all = ["terminal", "arrows"])]
    pub binary: bool,
    /// How long a program that works and polls the keyboard runs before it is taken to be waiting
    #[arg(long, value_name = "MINUTES", default_value_t = USUAL_PATIENCE_MINUTES)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=1_000_000))]
    pub patience: u64,
    /// The terminal whose codes the guest sends [default: adm3a on a terminal; none in a pipe]
    #[arg(long, value_name = "MODEL", value_parser = one_of(MODELS), conflicts_with = "raw")]
    pub terminal: Option<Model>,
    /// What the arrow keys send [default: as --terminal; else wordstar in full-screen CP/M programs, adm3a elsewhere]
    #[arg(long, value_name = "CODES", value_parser = one_of(ARROWS))]
    pub arrows: Option<Arrows>,
    #[command(flatten)]
    pub drives: DriveOptions,
}

#[derive(Args)]
pub struct DriveOptions {
    /// Use a folder or a disk image as a drive from A to P; may be repeated
    #[arg(long, value_name = "C=DIR", value_parser = parse_drive)]
    drive: Vec<(usize, PathBuf)>,
    /// Let the guest change no file on any drive
    #[arg(long)]
    pub read_only: bool,
    /// File types whose LF line ends read as CR LF [default: source types, for boot and exec]
    #[arg(long, value_name = "ASM,BAS|none", value_delimiter = ',', value_parser = parse_file_type)]
    text_types: Option<Vec<String>>,
    #[command(flatten)]
    devices: DeviceOptions,
}

impl DriveOptions {
    /// Starts a launch with the drives and devices that were asked for. Unless `--drive` gives
    /// another, drive A is `folder`, or with `None` is empty.
    pub fn start(&self, launch: Launch, folder: Option<&Path>) -> Result<Session, String> {
        let open = |number: usize, path: &Path| self.open(number, path, launch.text_types());
        let chosen = self.drive.iter().rfind(|(number, _)| *number == 0);
        let first = chosen.map(|(_, path)| path.as_path()).or(folder).map(|path| open(0, path));
        let mut drives = Drives::usual(first.transpose()?.unwrap_or_default());
        for (number, path) in self.drive.iter().filter(|(number, _)| *number > 0) {
            drives.others.push((*number, open(*number, path)?));
        }
        (drives.devices, drives.read_only) = (self.devices.attach()?, self.read_only);
        Ok(launch.start(drives))
    }

    fn open(&self, number: usize, path: &Path, usual_types: &str) -> Result<Drive, String> {
        let drive = if path.is_file() {
            let all: Vec<_> = self.drive.iter().map(|(_, path)| path.clone()).collect();
            images::open_as_drive(path, &all, !self.read_only)
        } else {
            let types =
                self.text_types.as_ref().map_or(usual_types.into(), |types| types.join(","));
            let folder = Folder::open(path).map_err(|error| reason(&error));
            folder.map(|folder| Drive::on(TextView::new(folder, &types)))
        };
        let letter = char::from(b'A' + number as u8);
        drive.map_err(|why| format!("cannot use {} as drive {letter}: {why}", shown(path)))
    }
}

/// `none` is kept as a type. It is too long for any file to have, so it matches none.
fn parse_file_type(text: &str) -> Result<String, String> {
    let text = text.trim_start_matches('.');
    let is_proper =
        Name::from_host(&format!("X.{text}")).is_some() || text.eq_ignore_ascii_case("none");
    is_proper
        .then(|| text.into())
        .ok_or("give types of up to three characters, as in ASM,BAS, or none".into())
}

fn parse_speed(text: &str) -> Result<Speed, String> {
    match text.parse::<f64>() {
        _ if text.eq_ignore_ascii_case("max") => Ok(Speed::Max),
        Ok(megahertz @ SLOWEST_MHZ..=FASTEST_MHZ) => Ok(Speed::Hertz(megahertz * 1e6)),
        _ => Err(format!("give a number from {SLOWEST_MHZ} to {FASTEST_MHZ}, or max")),
    }
}

/// Exact, where a float would round: `2.5e9` is the digits 25, moved eight places.
fn parse_count(text: &str) -> Result<u64, &'static str> {
    let exact = |text: &str| {
        let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let fraction = fraction.trim_end_matches('0');
        let places = exponent.parse::<u32>().ok()?.checked_sub(fraction.len().try_into().ok()?)?;
        format!("{whole}{fraction}").parse::<u64>().ok()?.checked_mul(10_u64.checked_pow(places)?)
    };
    exact(&text.replace('_', "")).ok_or("give a whole number up to 1.8e19, such as 5000000 or 5e6")
}

fn parse_drive(text: &str) -> Result<(usize, PathBuf), String> {
    let (letter, folder) = text.split_once('=').unwrap_or_default();
    match letter.trim_end_matches(':').to_ascii_uppercase().as_bytes() {
        &[letter @ b'A'..=b'Z'] if usize::from(letter - b'A') < DRIVES && !folder.is_empty() => {
            let path = Path::new(folder);
            let path = if path.exists() { path.into() } else { images::find(path)? };
            Ok((usize::from(letter - b'A'), path))
        }
        _ => Err("give a letter from A to P and a folder or an image, as in C=games".to_owned()),
    }
}

fn dialect_parser() -> impl TypedValueParser<Value = Dialect> {
    one_of(Dialect::ALL.iter().map(|&dialect| {
        (PossibleValue::new(dialect.spec().name).help(dialect.spec().summary), dialect)
    }))
}

/// Parses a flag that takes one of a few names. Unlike a `ValueEnum`, it keeps clap out of the
/// library's types.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (impl Into<PossibleValue>, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<(PossibleValue, T)> =
        choices.into_iter().map(|(name, value)| (name.into(), value)).collect();
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name.clone())).try_map(move |typed| {
        let choice = choices.iter().find(|(name, _)| name.matches(&typed, true));
        choice.map(|&(_, value)| value).ok_or("there is no such choice")
    })
}
