use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::cpm::store::{FileId, Store};
use crate::cpm::{Attributes, Fault, Name};

fn file(number: u8) -> FileId {
    FileId { user: number % 2 * 31, name: Name::from_host(&format!("F{}", number / 2)).unwrap() }
}

fn reopened(files: &FileSystem) -> FileSystem {
    FileSystem::on(Image::from_bytes(&files.image.bytes).unwrap()).unwrap()
}

#[test]
fn attributes_and_free_space_are_the_disks_own() {
    let mut files = FileSystem::on(Image::blank()).unwrap();
    files.put(file(0), &[1; 17_000]).unwrap();
    let attributes = Attributes::of(b"\x80       \x80\x80 ");
    files.set_attributes(file(0), attributes).unwrap();
    files.rename(file(0), file(2).name).unwrap();
    let mut files = reopened(&files);
    let found = files.find(file(2)).unwrap().attributes;
    assert!(found == attributes && found.is_system());
    assert_eq!(files.allocation(), [&[0xFF, 0xFF, 0xE0][..], &[0; 28]].concat());
    let standard = [26, 0, 3, 7, 0, 242, 0, 63, 0, 0xC0, 0, 16, 0, 2, 0];
    assert_eq!(files.geometry().parameter_block(), standard);
}

#[test]
fn names_that_differ_in_case_are_two_files_and_a_guest_gets_the_first() {
    let spelt = |name: &[u8; 11]| FileId { user: 0, name: Name::in_directory(*name) };
    let [capitals, mixed, small] = [b"AB         ", b"Ab         ", b"ab         "].map(spelt);
    let mut files = FileSystem::on(Image::blank()).unwrap();
    for (file, byte) in [(small, 1), (mixed, 2)] {
        files.create(file).unwrap();
        files.write(file, 0, &[byte; 128]).unwrap();
    }
    assert_eq!(files.read(capitals, 0), Ok(Some([2; 128])));
    files.put(capitals, b"new").unwrap();
    assert_eq!(files.files(), [mixed, small].into());
    assert_eq!([files.get(mixed), files.get(small)], [Ok(b"new".into()), Ok(vec![1; 128])]);
}

#[test]
fn a_stale_count_of_bytes_cuts_no_data() {
    let mut files = FileSystem::on(Image::blank()).unwrap();
    files.put(file(0), &[7; 128]).unwrap();
    files.change_entries(file(0), |entry| entry.last_bytes = 5).unwrap();
    assert_eq!(files.get(file(0)).unwrap(), [7; 128]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 16,
        rng_seed: RngSeed::Fixed(3740),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Half of the cases start with a disk that is nearly full.
    #[test]
    fn any_changes_leave_a_sound_disk_with_the_records_written(
        filler in prop::sample::select(&[0, 230_000][..]),
        changes in prop::collection::vec((0..4_u8, 0..40_u8, prop_oneof![0..300_u32, 0..65_536_u32]), 200),
    ) {
        let mut files = FileSystem::on(Image::blank()).unwrap();
        files.put(file(9), &vec![9; filler]).unwrap();
        let mut model = BTreeMap::new();
        for (number, action, record) in changes {
            let id = file(number);
            let result = match action {
                _ if files.find(id).is_none() => files.create(id),
                0 => files.remove(id).map(|()| model.retain(|&(own, _), _| own != id)),
                1 => (files.truncate(id, record))
                    .map(|()| model.retain(|&(own, at), _| own != id || at < record)),
                _ => files.write(id, record, &[action; 128]).map(|()| _ = model.insert((id, record), action)),
            };
            prop_assert!(matches!(result, Ok(()) | Err(Fault::NoSpace | Fault::DirectoryFull)));
            prop_assert!(directory::Directory::of(&files.image.bytes).damage(&[]).is_empty());
        }
        let mut files = reopened(&files);
        for ((id, record), byte) in model {
            prop_assert_eq!(files.read(id, record), Ok(Some([byte; 128])));
        }
        prop_assert!(files.get(file(9)) == Ok(vec![9; filler]));
    }

    #[test]
    fn any_entries_can_be_read_and_have_plain_names(
        entries in prop::collection::vec((0..3_u8, any::<[u8; 31]>()), 4),
    ) {
        let mut image = Image::blank();
        let record: Vec<u8> = entries.iter().flat_map(|(user, rest)| [*user].into_iter().chain(*rest)).collect();
        image.write(SYSTEM_SIZE, &record).unwrap();
        let mut files = FileSystem::on(image).unwrap();
        for id in files.files() {
            let name = id.name.for_host();
            prop_assert_eq!(Path::new(&name).file_name(), Some(name.as_ref()));
            prop_assert!(matches!(files.get(id), Ok(_) | Err(Fault::Host)));
        }
        prop_assert_eq!(files.create(file(0)).is_ok(), files.damage().is_empty());
    }
}
