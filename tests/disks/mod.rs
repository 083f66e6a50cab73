//! Floppy disks: booting from them, their images as files, and images as drives.

mod boot;
pub mod boot_sector;
mod damage;
mod drive;
mod editor;
mod files;
mod formats;
mod imagedisk;
mod period;

const DIRECTORY: usize = 2 * 26 * 128;

/// Filler in which no two sectors are alike.
fn noise(length: usize) -> Vec<u8> {
    (0..length).map(|at| (at * 31 + at / 127 + at / 16_000) as u8 | 0x80).collect()
}
