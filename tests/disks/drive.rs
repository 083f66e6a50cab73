use super::noise;
use crate::common::Folder;

#[test]
fn our_system_runs_programs_from_an_image_and_changes_its_files() {
    let folder = Folder::new().with("hi.mou", "6 7 * !").with("OLD", noise(40_000));
    folder.zmouse("disk put X.DSK hi.mou OLD", "").ok();
    folder.zmouse("disk put X.DSK hi.mou --as GONE", "").ok();
    let script = "MOUSE C:HI\nREN C:NEW=C:OLD\nERA C:GONE\nUSER 3\nSAVE 70 C:CORE\n";
    assert!(folder.zmouse("boot --drive C=X.DSK", script).ok().contains("\n42"));
    let listing = "\
User  Name            Bytes  Space
   0  HI.MOU            128     1K
   0  NEW             40000    40K
   3  CORE            17920    18K
3 files; 182K and 58 directory entries free
";
    assert_eq!(folder.zmouse("disk list X.DSK", "").ok(), listing);
}

#[test]
fn a_full_or_read_only_image_keeps_its_files() {
    let folder = Folder::new().with("BIG", noise(240_000));
    folder.zmouse("disk put X.DSK BIG", "").ok();
    let before = folder.read("X.DSK");
    folder.zmouse("boot --read-only --drive C=X.DSK", "ERA C:BIG\nSAVE 1 C:A\n");
    assert!(folder.read("X.DSK") == before);
    let shown = folder.zmouse("boot --drive C=X.DSK", "SAVE 99 C:MORE\n").out;
    assert!(shown.to_uppercase().contains("NO SPACE"), "{shown}");
    folder.zmouse("disk get X.DSK -o out", "").ok();
    assert!(folder.read("out/BIG") == noise(240_000));
}
