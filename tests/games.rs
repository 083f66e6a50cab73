//! The real-time games, and `demo`'s flags. A game asks for the terminal's status once a frame.
//! In a pipe no terminal answers, so the input must hold the replies. These tests write each reply
//! as a full stop.

use crate::common::{Folder, Ran, project};

const GAMES: [&str; 2] = ["snake", "blocks"];
const REPLY: &str = "\x1B[0n";

fn play(words: &str, keys: &str) -> Ran {
    Folder::new().zmouse(&format!("demo {words} --raw"), keys.replace('.', REPLY))
}

fn frames(count: usize) -> String {
    ".".repeat(count)
}

fn recording(game: &str) -> String {
    let text = std::fs::read_to_string(project(&format!("examples/keys/{game}.txt"))).unwrap();
    text.replace('\n', "")
}

/// The screen's rows at the end of a game. Checks that it restored the cursor and the colours.
fn final_screen(ran: Ran) -> Vec<String> {
    let mut terminal = vt100::Parser::default();
    terminal.process(ran.ok().as_bytes());
    let screen = terminal.screen();
    assert!(!screen.hide_cursor() && !screen.inverse());
    assert_eq!((screen.cursor_position(), screen.fgcolor()), ((22, 0), vt100::Color::Default));
    let rows: Vec<_> = screen.rows(0, 80).collect();
    assert_eq!(rows[22..].concat().trim(), "");
    rows
}

/// The row and column, on the screen, of each two-character `sprite`.
fn positions(game: &str, keys: &str, sprite: &str) -> Vec<(usize, usize)> {
    let rows = final_screen(play(game, keys));
    let in_row = |(row, text): (usize, &String)| {
        let columns = text.match_indices(sprite).map(|(column, _)| (row, column + 1));
        columns.filter(|&(_, column)| game == "snake" || column < 52).collect::<Vec<_>>()
    };
    (1..).zip(&rows).flat_map(in_row).collect()
}

#[test]
fn a_recorded_game_scores_the_same_interpreted_and_compiled() {
    let results = [["Score 99 ", "Level 4 ", "Game over"], ["Score  1270", "Rows   9", "Level  2"]];
    for (game, texts) in GAMES.into_iter().zip(results) {
        let [interpreted, compiled] =
            ["", "--compile"].map(|flag| play(&format!("{game} {flag}"), &recording(game)));
        assert_eq!(interpreted.out, compiled.out);
        let final_screen = final_screen(interpreted).join("\n");
        assert!(texts.iter().all(|text| final_screen.contains(text)), "{final_screen}");
    }
}

#[test]
fn playing_again_starts_afresh_and_keeps_the_best_score() {
    let results = [["Score 0 ", "Level 1 ", "Best 99"], ["Score  0", "Rows   0", "Best   1270"]];
    for (game, texts) in GAMES.into_iter().zip(results) {
        let final_screen = final_screen(play(game, &(recording(game) + "\n...q."))).join("\n");
        assert!(texts.iter().all(|text| final_screen.contains(text)), "{final_screen}");
        assert!(!final_screen.contains("Game over"), "{final_screen}");
    }
}

#[test]
fn letters_and_each_terminals_arrows_steer() {
    for [up, down, right, left] in [
        ["w", "s", "d", "a"],
        ["W", "S", "D", "A"],
        ["k", "j", "l", "h"],
        // A pipe turns an ADM-3A's Down into Enter.
        ["\x0B", "s", "\x0C", "\x08"],
        ["\x05", "\x18", "\x04", "\x13"],
        ["\x1B[A", "\x1B[B", "\x1B[C", "\x1B[D"],
    ] {
        let keys = format!("p.{up}..{left}...{down}....{right}.");
        assert_eq!(positions("snake", &keys, "@@"), [(14, 16)], "{keys:?}");
    }
}

#[test]
fn the_snake_takes_one_turn_a_step_and_never_turns_into_itself() {
    assert_eq!(positions("snake", "p..a.", "@@"), [(12, 24)]);
    assert_eq!(positions("snake", "p..wwwa..", "@@"), [(11, 20)]);
    assert_eq!(positions("snake", "p.....wa..s.", "XX"), [(11, 26)]);
}

#[test]
fn a_mouse_that_is_not_caught_leaves_a_mound() {
    let circling = |steps: usize| format!("p{}", "w..a..s..d..".repeat(steps / 8));
    let mouse = positions("snake", &circling(56), "&>");
    assert_eq!((mouse.len(), positions("snake", &circling(64), "/\\")), (1, mouse));
}

#[test]
fn a_piece_moves_turns_and_stops_at_the_walls() {
    assert_eq!(positions("blocks", "p.", "[]"), [(2, 37), (3, 37), (3, 39), (3, 41)]);
    assert_eq!(positions("blocks", "paaaaaas.", "[]"), [(3, 31), (4, 31), (4, 33), (4, 35)]);
    // The second turn has to push it off the wall.
    assert_eq!(positions("blocks", "pwaaaaaaw.", "[]"), [(3, 31), (3, 33), (3, 35), (4, 35)]);
    assert_eq!(
        positions("blocks", "pdddddd .", "[]")[4..],
        [(20, 45), (21, 45), (21, 47), (21, 49)]
    );
}

#[test]
fn a_pause_and_stray_keys_change_nothing() {
    for game in GAMES {
        let plain = final_screen(play(game, "p...."));
        assert_eq!(final_screen(play(game, "xp.n0.p.xx\n.")), plain);
        assert_eq!(final_screen(play(game, &format!("p.\x1B.[.\t{}.", "z".repeat(300)))), plain);
    }
}

#[test]
fn the_input_may_end_anywhere() {
    for game in GAMES {
        for keys in ["", "q", "p", "p.\x1B", "p.\x1B[", "p.\x1B[0", "pp.", "pq."] {
            assert!(final_screen(play(game, keys)).concat().contains("Score"), "{keys:?}");
        }
    }
}

/// docs/demos.md has the figures.
#[test]
fn the_frame_rates_suit_4_mhz_whether_compiled_or_not() {
    for (game, count, rates) in [("snake", 20, 7..11), ("blocks", 200, 26..44)] {
        for flag in ["", "--compile"] {
            let [short, long] = [5, 5 + count].map(|count| {
                play(&format!("{game} {flag} --stats"), &format!("p{}", frames(count))).tstates()
            });
            let rate = 4_000_000 * count as u64 / (long - short);
            assert!(rates.contains(&rate), "{game} {flag}: {rate}");
        }
    }
}

#[test]
fn demo_takes_the_flags_of_run() {
    let demo = |words: &str| Folder::new().zmouse(&format!("demo {words}"), "100000 75000\n");
    assert!(demo("gcd --cells 32").ok().ends_with("= 25000\n"));
    assert!(demo("hanoi --profile").err.contains("$H"));
    demo("roman --dialect 79").fails(1, "error");
    demo("hello --interpreter NONE.COM").fails(2, "NONE.COM");
    demo("wave --cells 32").fails(2, "wave.m02");
    demo("--profile").fails(2, "give the NAME");
    demo("hello fib").fails(2, "give one NAME");
    demo("--loop hello nothing").fails(2, "no demo called nothing");
    demo("--loop --profile").fails(2, "--profile");
    demo("--loop").fails(2, "needs a terminal");
}
