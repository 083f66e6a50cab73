// The margins: line numbers that take breakpoints, and the profile.

import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  type StateEffectType,
  StateField,
} from "@codemirror/state";
import {
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  lineNumberMarkers,
  lineNumbers,
} from "@codemirror/view";
import { grouped, make } from "../page/dom";
import { profile } from "./state";

class Breakpoint extends GutterMarker {
  override elementClass: string = "breakpoint";
}

/** Its value is the start of a line. */
const toggle: StateEffectType<number> = StateEffect.define();

export const breakpoints: StateField<RangeSet<Breakpoint>> = StateField.define({
  create: () => RangeSet.empty as RangeSet<Breakpoint>,
  update: (old, { changes, docChanged, effects, newDoc }) => {
    if (!docChanged && !effects.some((effect) => effect.is(toggle))) return old;
    // The gutter shows only a marker that is at the start of its line.
    const starts = new Set(placesOf(old).map((at) => newDoc.lineAt(changes.mapPos(at, 1)).from));
    for (const effect of effects) {
      if (effect.is(toggle) && !starts.delete(effect.value)) starts.add(effect.value);
    }
    return RangeSet.of(
      [...starts].map((start) => new Breakpoint().range(start)),
      true,
    );
  },
  provide: (field) => lineNumberMarkers.from(field),
});

function placesOf(set: RangeSet<Breakpoint>): number[] {
  const places = [];
  for (const cursor = set.iter(); cursor.value; cursor.next()) places.push(cursor.from);
  return places;
}

/** The start of each line that has one. */
export function breakpointsIn(state: EditorState): number[] {
  return placesOf(state.field(breakpoints));
}

function toggleBreakpoint(view: EditorView, at: number): boolean {
  const { from, number } = view.state.doc.lineAt(at);
  const change = breakpointsIn(view.state).includes(from) ? "cleared" : "set";
  view.dispatch({
    effects: [toggle.of(from), EditorView.announce.of(`Breakpoint ${change} on line ${number}`)],
  });
  return true;
}

class LineCost extends GutterMarker {
  constructor(
    private readonly tstates: number,
    private readonly total: number,
    private readonly most: number,
  ) {
    super();
  }

  override eq(other: LineCost): boolean {
    return other.tstates === this.tstates && other.total === this.total;
  }

  override toDOM(): Node {
    const element = make("span", grouped(this.tstates));
    const percent = `${((this.tstates / this.total) * 100).toFixed(1)}%`;
    element.title = `T-states: ${percent} of those of all lines`;
    element.style.setProperty("--share", `${(this.tstates / this.most) * 100}%`);
    return element;
  }
}

function lineCosts({ state }: EditorView): RangeSet<GutterMarker> {
  const costs = (state.field(profile.field) ?? []).slice(0, state.doc.lines);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const most = costs.reduce((a, b) => Math.max(a, b), 0);
  return RangeSet.of(
    costs.flatMap((cost, index) =>
      cost === 0 ? [] : [new LineCost(cost, total, most).range(state.doc.line(index + 1).from)],
    ),
  );
}

export const margins: Extension = [
  breakpoints,
  profile.field,
  gutter({ class: "profile", markers: lineCosts }),
  lineNumbers({ domEventHandlers: { click: (view, { from }) => toggleBreakpoint(view, from) } }),
  keymap.of([
    { key: "Mod-b", run: (view) => toggleBreakpoint(view, view.state.selection.main.head) },
  ]),
];
