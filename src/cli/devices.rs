//! `--printer`, `--punch` and `--reader`.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{complain, reason};
use super::files::{is_same_file, shown};
use super::images;
use crate::cpm::{Devices, Reader, Sink};

#[derive(Args)]
pub struct DeviceOptions {
    /// Add what the guest prints on LST: to a file
    #[arg(long, value_name = "FILE")]
    printer: Option<PathBuf>,
    /// Add what the guest sends to PUN: to a file
    #[arg(long, value_name = "FILE")]
    punch: Option<PathBuf>,
    /// Read RDR: from a file [default: the keyboard]
    #[arg(long, value_name = "FILE")]
    reader: Option<PathBuf>,
}

impl DeviceOptions {
    pub fn attach(&self) -> Result<Devices, String> {
        // A guest that copied the reader to the printer would lengthen its own input for ever.
        if let Some(tape) = &self.reader
            && [&self.printer, &self.punch]
                .into_iter()
                .flatten()
                .any(|path| is_same_file(tape, path))
        {
            return Err(format!("cannot use {} as the reader, and add to it too", shown(tape)));
        }
        let append = |path: &Path| match images::is_image(path) {
            true => Err(io::Error::other("it is a disk image")),
            false => File::options().create(true).append(true).open(path).map(Sink::on),
        };
        Ok(Devices {
            reader: open("reader", &self.reader, |path| File::open(path).map(Reader::on))?,
            printer: open("printer", &self.printer, append)?,
            punch: open("punch", &self.punch, append)?,
        })
    }
}

fn open<T: Default>(
    device: &str,
    path: &Option<PathBuf>,
    open: impl Fn(&Path) -> io::Result<T>,
) -> Result<T, String> {
    let Some(path) = path else { return Ok(T::default()) };
    open(path)
        .map_err(|error| format!("cannot use {} as the {device}: {}", shown(path), reason(&error)))
}

/// At the end of a run, warns of output to a device that had no file, and fails if a file did.
pub fn review(devices: &Devices) -> Result<(), String> {
    let Devices { printer, punch, reader } = devices;
    for (device, _) in [("printer", printer), ("punch", punch)].iter().filter(|it| it.1.was_missed)
    {
        complain(&format!(
            "there is no {device}, so its output was lost; --{device} FILE keeps it"
        ));
    }
    let errors = [("printer", &printer.error), ("punch", &punch.error), ("reader", &reader.error)];
    let failure = errors.iter().find_map(|(device, error)| Some((device, error.as_ref()?)));
    failure.map_or(Ok(()), |(device, error)| Err(format!("the {device} failed: {}", reason(error))))
}
