//! Lays out the panes, and draws the status line, the line of keys and the help.

mod console;
mod memory;
mod mouse;
mod source;
mod z80;

use ratatui::Frame;
use ratatui::layout::Constraint::{Fill, Length, Min};
use ratatui::layout::{Constraint, Layout, Margin, Rect, Spacing};
use ratatui::style::{Color, Style, Stylize};
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Clear, Paragraph, Wrap};

use super::keys::HELP;
use super::{DebuggerUi, Focus, Question};
use crate::debugger::Goal;

const SMALLEST: (u16, u16) = (60, 20);
const KEYS: &[(&str, &str)] = &[
    ("s", "step"),
    ("n", "over"),
    ("f", "out"),
    ("i", "Z80"),
    ("c", "go"),
    ("S I C", "back"),
    ("b", "break"),
    ("w", "watch"),
    ("e", "set"),
    ("?", "help"),
    ("q", "quit"),
];

/// The title and the text of one bordered box.
struct Pane {
    title: String,
    lines: Vec<Line<'static>>,
}

impl Pane {
    fn new(title: impl Into<String>, lines: impl IntoIterator<Item = Line<'static>>) -> Self {
        Self { title: title.into(), lines: lines.into_iter().collect() }
    }
}

/// Splits `area` so that neighbouring panes overlap by one cell, and so share a border.
fn split<const N: usize>(
    layout: fn([Constraint; N]) -> Layout,
    sizes: [Constraint; N],
    area: Rect,
) -> [Rect; N] {
    layout(sizes).spacing(Spacing::Overlap(1)).areas(area)
}

impl DebuggerUi {
    pub fn draw(&self, frame: &mut Frame) {
        let area = frame.area();
        if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
            let message = "The debugger needs more room: 80x24 is enough. q quits.";
            return frame.render_widget(Paragraph::new(message).wrap(Wrap { trim: true }), area);
        }
        let [panes, status, keys] = Layout::vertical([Fill(1), Length(1), Length(1)]).areas(area);
        if self.shows_whole_console {
            frame.render_widget(Paragraph::new(self.console_pane(panes).lines), panes);
        } else {
            self.draw_panes(frame, panes);
        }
        frame.render_widget(self.status_line(), status);
        frame.render_widget(self.key_line(), keys);
        if self.focus == Focus::Help {
            self.draw_help(frame, panes);
        }
    }

    fn draw_panes(&self, frame: &mut Frame, area: Rect) {
        let mut draw = |area: Rect, make: &dyn Fn(Rect) -> Pane| {
            let Pane { title, lines } = make(area.inner(Margin::new(1, 1)));
            let block = Block::bordered()
                .title(Span::styled(format!(" {title} "), self.coloured(Color::Cyan).bold()))
                .merge_borders(MergeStrategy::Exact);
            frame.render_widget(Paragraph::new(lines).block(block), area);
        };
        let side = (area.width / 3).clamp(28, 48);
        // If the source's lines are too long to have panes beside them, it gets the whole width.
        let room = usize::from(area.width - side - 1);
        let is_wide =
            self.debugger.program.as_ref().is_some_and(|program| source::width(program) > room);
        let spare = area.height.saturating_sub(22);
        let [top, middle, bottom] = split(
            Layout::vertical,
            [Fill(1), Length(6 + u16::from(is_wide) + spare / 3), Length(9 + spare / 4)],
            area,
        );
        let Some(program) = &self.debugger.program else {
            let [code, console] =
                split(Layout::horizontal, [Length(38), Fill(1)], top.union(middle));
            let [registers, stack, memory] =
                split(Layout::horizontal, [Length(23), Length(16), Fill(1)], bottom);
            draw(code, &|inside| self.code_pane(inside));
            draw(console, &|inside| self.console_pane(inside));
            draw(registers, &|_| self.register_pane());
            draw(stack, &|inside| self.z80_stack_pane(inside));
            return draw(memory, &|inside| self.memory_pane(inside));
        };
        let [source, console, stack, variables, calls] = match is_wide {
            true => {
                let sizes = [Fill(1), Length(side * 3 / 7), Length(side / 2), Length(22)];
                let [console, stack, variables, calls] = split(Layout::horizontal, sizes, middle);
                [top, console, stack, variables, calls]
            }
            false => {
                let sizes = [Fill(1), Length(side * 3 / 7 + 1), Length(side - side * 3 / 7)];
                let [source, stack, variables] = split(Layout::horizontal, sizes, top);
                let [console, calls] = split(Layout::horizontal, [Fill(1), Length(side)], middle);
                [source, console, stack, variables, calls]
            }
        };
        let [registers, code, memory] =
            split(Layout::horizontal, [Length(23), Min(20), Length(side)], bottom);
        draw(source, &|inside| self.source_pane(program, inside));
        draw(stack, &|inside| mouse::stack_pane(program, inside));
        draw(variables, &|inside| self.variable_pane(program, inside));
        draw(console, &|inside| self.console_pane(inside));
        draw(calls, &|inside| mouse::calls_pane(program, inside));
        draw(registers, &|_| self.register_pane());
        draw(code, &|inside| self.code_pane(inside));
        draw(memory, &|inside| self.memory_pane(inside));
    }

    /// A plain style under `NO_COLOR`. That loses nothing, since no pane relies on colour alone.
    fn coloured(&self, colour: Color) -> Style {
        if self.uses_colour { Style::new().fg(colour) } else { Style::new() }
    }

    fn status_line(&self) -> Line<'static> {
        let (fault, cell) = (self.debugger.fault_message(), self.debugger.cell_names());
        let text = match (&self.focus, self.debugger.goal, &fault) {
            (Focus::Line(question, typed), _, _) => match question {
                Question::Watch => format!("Watch {cell}: {typed}_"),
                Question::Set => format!("Set {cell}, = and a value: {typed}_"),
                Question::GoTo => format!("Show memory at a label or a hex address: {typed}_"),
            },
            (Focus::MouseProgram, _, _) if self.debugger.needs_key => {
                "The program is waiting for input".to_owned()
            }
            (_, Some(Goal::Animate), _) => "Animating".to_owned(),
            (_, Some(_), _) => "Running".to_owned(),
            (_, None, Some(message)) if self.debugger.message.is_empty() => {
                return Line::styled(message.clone(), self.coloured(Color::Red).bold());
            }
            _ if self.debugger.message.is_empty() && self.debugger.timeline.has_keys_ahead() => {
                "Going on replays the input. To type something else, press Tab".to_owned()
            }
            _ => self.debugger.message.clone(),
        };
        Line::styled(text, self.coloured(Color::Yellow))
    }

    fn key_line(&self) -> Line<'static> {
        let keys: &[(&str, &str)] = match (&self.focus, self.debugger.goal) {
            (Focus::MouseProgram, _) => {
                &[("Keys go to the program.", ""), ("Esc", "back to the debugger")]
            }
            (Focus::Line(..), _) => &[("Enter", "accept"), ("Esc", "cancel")],
            (Focus::Help, _) => &[("Any key", "closes the help")],
            (_, Some(_)) => {
                &[("Space ^C", "pause"), ("+ -", "speed"), ("o", "console"), ("q", "quit")]
            }
            (_, None) => KEYS,
        };
        let spans = keys.iter().flat_map(|(key, action)| {
            [Span::styled(*key, self.coloured(Color::Green).bold()), format!(" {action} ").into()]
        });
        spans.collect()
    }

    fn draw_help(&self, frame: &mut Frame, area: Rect) {
        let key_lines = HELP.iter().map(|(keys, action)| {
            Line::from(vec![format!(" {keys:<10}").bold(), Span::raw(*action)])
        });
        let lines: Vec<Line> = key_lines.chain([Line::default(), memory::LEGEND.into()]).collect();
        let area = area.centered(Length(80), Length(lines.len() as u16 + 2));
        frame.render_widget(Clear, area);
        frame.render_widget(Paragraph::new(lines).block(Block::bordered().title(" Keys ")), area);
    }
}
