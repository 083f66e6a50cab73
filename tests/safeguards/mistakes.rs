//! What `run` says of a program's mistakes.

use crate::common::Folder;

#[test]
fn an_error_that_was_warned_of_does_not_show_its_line_again() {
    let folder = Folder::new().with("t.mou", "#A;\n$A 0 [ 2 ! @");
    for words in ["run t", "run t --compile"] {
        let ran = folder.zmouse(words, "");
        ran.fails(1, "t.mou:2:6: error: [ is never closed\n  in macro A, called at t.mou:1:1\n");
        ran.fails(1, "t.mou:2:6: warning: [ is never closed\n    $A 0 [ 2 ! @\n");
    }
}
