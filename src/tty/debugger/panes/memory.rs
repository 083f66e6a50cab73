//! The memory pane: a map of the 64K, and the bytes at one place in it.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::Pane;
use crate::cpm::TPA;
use crate::interpreter::state::Area;
use crate::machine::{ROM_SIZE, memory};
use crate::rom::system_constants;
use crate::tty::debugger::DebuggerUi;

system_constants!(u16: BDOS_BASE, BIOS_BASE);

pub const LEGEND: &str =
    " Map: I interpreter, c cells, e environment, h heap, T text, P program, B BDOS";

/// A part of the memory map. It ends where the next region starts.
struct Region {
    start: u16,
    letter: char,
    name: &'static str,
    colour: Color,
}

impl DebuggerUi {
    fn regions(&self) -> Vec<Region> {
        let region = |start, letter, name, colour| Region { start, letter, name, colour };
        if let start @ 1.. = self.debugger.machine().memory().ram_start() {
            let gap = region(ROM_SIZE as u16, '-', "nothing", Color::DarkGray);
            let gap = (gap.start < start).then_some(gap);
            let (rom, ram) =
                (region(0, 'O', "ROM", Color::Magenta), region(start, 'R', "RAM", Color::Green));
            return [Some(rom), gap, Some(ram)].into_iter().flatten().collect();
        }
        let mut regions = vec![region(0, '0', "page zero", Color::Blue)];
        // A system booted from a floppy may put its BDOS and BIOS anywhere, so they are not shown.
        if !self.debugger.machine().has_our_bdos() {
            regions.push(region(TPA, 'R', "RAM", Color::Green));
            return regions;
        }
        if let Some(program) = &self.debugger.program {
            regions.push(region(TPA, 'I', "interpreter", Color::Magenta));
            let state = program.script.interpreter().state(self.debugger.machine());
            regions.extend(state.areas(program.text.start).map(|(start, area)| match area {
                Area::Text => region(start, 'T', "program text", Color::Yellow),
                Area::Cells => region(start, 'c', "cells", Color::Green),
                Area::Environment => region(start, 'e', "environment", Color::Cyan),
                Area::Heap => region(start, 'h', "heap", Color::Green),
                Area::Free => region(start, '.', "free", Color::Cyan),
            }));
        } else {
            regions.push(region(TPA, 'P', "program", Color::Green));
        }
        regions.extend([
            region(BDOS_BASE, 'B', "BDOS", Color::Blue),
            region(BIOS_BASE, 'B', "BIOS", Color::Blue),
        ]);
        regions
    }

    pub(super) fn memory_pane(&self, area: Rect) -> Pane {
        let (address, regions) = (self.memory_address(), self.regions());
        let width = usize::from(area.width).max(regions.len());
        let here = regions.iter().rposition(|region| region.start <= address).unwrap_or(0);

        // To scale, but with at least a column for each region.
        let column_of = |index: usize| {
            let start = regions.get(index).map_or(memory::SIZE, |region| region.start.into());
            index + start * (width - regions.len()) / memory::SIZE
        };
        let map = regions.iter().enumerate().map(|(index, region)| {
            let columns = column_of(index + 1).saturating_sub(column_of(index));
            let bar = region.letter.to_string().repeat(columns);
            let style = self.coloured(region.colour);
            Span::styled(bar, if index == here { style.reversed() } else { style })
        });
        let end = regions.get(here + 1).map_or(0, |next| next.start).wrapping_sub(1);
        let caption = format!("{:04X}-{end:04X} {}", regions[here].start, regions[here].name);

        let columns = [16, 8].into_iter().find(|&n| 5 + n * 4 <= area.width).unwrap_or(4);
        let first = (address - address % columns).wrapping_sub(columns);
        let rows = (0..area.height)
            .map(|row| self.hex_row(first.wrapping_add(row * columns), columns, address));
        let title = format!("Memory at {}", self.memory_place);
        Pane::new(title, [map.collect(), caption.into()].into_iter().chain(rows))
    }

    fn hex_row(&self, start: u16, columns: u16, marked: u16) -> Line<'static> {
        let memory = self.debugger.machine().memory();
        let addresses = (0..columns).map(|offset| start.wrapping_add(offset));
        let hex = addresses.clone().flat_map(|address| {
            let style = if address == marked { Style::new().reversed() } else { Style::new() };
            [Span::styled(format!("{:02X}", memory.read(address)), style), " ".into()]
        });
        let text: String = (addresses.map(|address| memory.read(address)))
            .map(|byte| if (b' '..=b'~').contains(&byte) { byte.into() } else { '.' })
            .collect();
        let label = Span::styled(format!("{start:04X} "), Style::new().dim());
        std::iter::once(label).chain(hex).chain([text.into()]).collect()
    }
}
