//! Tests that look inside the machine: of damaged programs, and of tables copied from the ROMs.

use proptest::prelude::*;

use zmouse::testing::{
    Drives, EXAMPLES, End, Interpreter, Launch, MOST_WIDE_NAMES, Output, OutputStyle, Profiler,
    Script, Session, Source, SourceMap, Stop, TPA, Value, check, detect, dialects, meaning, rom,
};
use zmouse::{Cells, Dialect};

use crate::common::script;

const TSTATES: u64 = 5_000_000;

fn damaged_source() -> impl Strategy<Value = Vec<u8>> {
    let symbol = || {
        prop_oneof![
            20 => prop::sample::select(&b"0123456789  \nabAB+-*/\\<=>:.?!\"'[|]()^#%,;@$}&~_"[..]),
            1 => any::<u8>(),
        ]
    };
    let edits = prop::collection::vec((any::<prop::sample::Index>(), symbol()), 0..8);
    let example = (0..EXAMPLES.len(), edits).prop_map(|(number, edits)| {
        let mut bytes = EXAMPLES[number].text.as_bytes().to_vec();
        edits.into_iter().for_each(|(index, byte)| *index.get_mut(&mut bytes) = byte);
        bytes
    });
    // A full stack to start with lets the noise run further.
    let noise = prop::collection::vec(symbol(), 0..80)
        .prop_map(|bytes| [b"1 2 3 4 5 6 7 8 9 ", &bytes[..]].concat());
    prop_oneof![example, noise]
}

proptest! {
    #![proptest_config(crate::common::fixed_cases(600, 1979))]

    #[test]
    fn damaged_source_runs_or_is_reported_and_corrupts_nothing(
        bytes in damaged_source(),
        dialect in prop::sample::select(dialects::ALL),
        cells in prop::sample::select(&[Cells::Bits16, Cells::Bits32][..]),
    ) {
        let Ok(source) = Source::from_bytes("t", &bytes) else { return Ok(()) };
        detect::choose(&source, None, Some(dialect));
        for diagnostic in check(&source, dialect, cells) {
            prop_assert_eq!(diagnostic.render(&source).contains("^\n"), diagnostic.span.is_some());
        }

        let (script, interpreter) = (Script { source, dialect, cells, cells_are_chosen: false }, Interpreter::of(dialect, cells));
        let mut session = Launch::interpreted(&script).start(Drives::default());
        let Session { machine, system, .. } = &mut session;
        let (mut output, mut profiler) = (Output::new(Vec::new(), OutputStyle::FILTER), Profiler::interpreted(&script));
        let (entries, system_start) = (interpreter.symbol_entries(), rom::BOOT.symbol("boot_rom"));
        let (mut loaded, mut keys) = (None, b"12\r".iter().cycle());
        let stop = loop {
            let stop = machine.run_observed(&mut output, system, TSTATES, |cpu, memory| {
                profiler.observe(cpu, memory);
                let pc = cpu.pc();
                if entries[usize::from(pc)] {
                    loaded.get_or_insert_with(|| interpreter.loaded_text(memory));
                }
                let original = match pc {
                    ..TPA => return false,
                    _ if pc >= system_start => rom::BOOT.image.get(usize::from(pc - system_start)),
                    _ => interpreter.rom.image.get(usize::from(pc - TPA)),
                };
                assert_eq!(Some(&memory.read(pc)), original, "the opcode at {pc:04X}");
                false
            });
            match stop {
                Stop::Waiting(_) => machine.press_key(*keys.next().unwrap()),
                stop => break stop,
            }
        };

        let is_stuck = matches!(stop, Stop::Stuck(_));
        prop_assert!(!is_stuck);
        let loaded = loaded.expect("it should get as far as its first symbol");
        prop_assert_eq!(&interpreter.loaded_text(machine.memory()).bytes, &loaded.bytes);
        let map = SourceMap::new(script.source.clone(), dialect, &loaded);
        let end_mark = u16::from(!dialects::spec(dialect).keeps_text_whole);
        let end = loaded.start + loaded.bytes.len() as u16 - end_mark;
        prop_assert_eq!(map.address_of(map.tokens.len()), Some(end), "source and text have the same tokens");
        prop_assert!(profiler.profile(machine.cpu().tstates(), system).to_string().contains("total"));
        if stop == Stop::PoweredOff && session.last_program_end() == End::Failed {
            let report = session.outcome(End::Failed, output.failure()).failure.unwrap().to_string();
            prop_assert!(report.contains(": error: ") && report.contains("^\n"), "{}", report);
        }
    }
}

#[test]
fn the_language_knows_the_same_functions_and_limits_as_the_interpreters() {
    // An entry is the length of its name, the name, and a few more bytes. A length of 0 ends them.
    let after_name = usize::from(rom::MOUSE_2002.symbol("FUNCTION_ENTRY_SIZE"));
    let table = usize::from(rom::MOUSE_2002.symbol("function_table") - TPA);
    let (mut rest, mut names) = (&rom::MOUSE_2002.image[table..], Vec::new());
    while rest[0] != 0 {
        let (name, after) = rest[1..].split_at(rest[0].into());
        names.push(std::str::from_utf8(name).unwrap());
        rest = &after[after_name..];
    }
    let mut known: Vec<_> = meaning::functions().iter().map(|it| &it.spelling[1..]).collect();
    names.sort_unstable();
    known.sort_unstable();
    assert_eq!((names.len(), &names), (131, &known));
    let manual = include_str!("../../docs/mouse-2002.md");
    for name in names {
        assert!(manual.contains(&format!("`&{name}`")), "&{name}");
    }
    assert_eq!(MOST_WIDE_NAMES, usize::from(rom::MOUSE_16.symbol("MOST_WIDE_NAMES")));
}

#[test]
fn the_state_shows_whole_cells_of_either_width() {
    let text = "100000 b: 0 70000 - 5 \"x\"";
    for (cells, stored, difference) in
        [(Cells::Bits16, -31072, -4464), (Cells::Bits32, 100_000, -70_000)]
    {
        let script = Script { cells, ..script(text, Dialect::Mouse83) };
        let string = script.interpreter().rom.symbol("op_string");
        let Session { mut machine, mut system, .. } =
            Launch::interpreted(&script).start(Drives::default());
        let mut output = Output::new(std::io::sink(), OutputStyle::FILTER);
        machine.run_observed(&mut output, &mut system, TSTATES, |cpu, _| cpu.pc() == string);
        let state = script.interpreter().state(&machine);
        assert_eq!(state.stack(), [5, difference].map(Value::Integer));
        assert_eq!(state.cell_named("b").unwrap().value(state.memory()), Value::Integer(stored));
    }
}
