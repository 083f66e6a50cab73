// The Z80 under a paused program: its registers, the interpreter's code, and memory.

import type { CodeLine, MemoryView, View } from "#core";
import allComments from "../../generated/comments.json";
import { byId, grouped, make, scrollWithin, withClass } from "./dom";

/** For each ROM and address, the comment above the instruction and the one beside it. */
const COMMENTS: {
  texts: string[];
  roms: Partial<Record<string, Partial<Record<number, number[]>>>>;
} = allComments;
const SYSTEM_ROM: string = "BOOT.ROM";
const FLAGS: string = "SZ5H3PNC";
const CODE_MARGIN: number = 44;

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

function codeRow({ address, label, text, isCurrent }: CodeLine, rom: string): HTMLElement {
  const indices = COMMENTS.roms[rom]?.[address] ?? COMMENTS.roms[SYSTEM_ROM]?.[address] ?? [];
  const [above, beside] = indices.map((index) => COMMENTS.texts[index]);
  const instruction = make("div", make("span", hex(address, 4)), make("code", text));
  if (beside) instruction.append(withClass("mouse-comment", make("span", `; ${beside}`)));
  if (isCurrent) instruction.ariaCurrent = "step";
  const row = make("li");
  if (above) row.append(withClass("mouse-comment", make("p", above.replace(/^/gm, "; "))));
  if (label !== undefined) row.append(withClass("mouse-macro", make("p", `${label}:`)));
  row.append(instruction);
  return row;
}

function memoryText({ marked, rows }: MemoryView): (Node | string)[] {
  return rows.flatMap(([start, bytes]) => {
    const cells = (show: (byte: number) => string, gap: string): (Node | string)[] =>
      bytes.flatMap((byte, offset) => [
        gap,
        start + offset === marked ? make("mark", show(byte)) : show(byte),
      ]);
    const character = (byte: number): string =>
      byte >= 32 && byte < 127 ? String.fromCharCode(byte) : ".";
    return [
      make("span", hex(start, 4)),
      ...cells((byte) => hex(byte, 2), " "),
      " ",
      ...cells(character, ""),
      "\n",
    ];
  });
}

/** Registers that have changed since the last step are marked. */
function drawRegisters(registers: [string, number][]): void {
  const box = byId("registers", HTMLElement);
  const af = registers[0]?.[1] ?? 0;
  const flags = FLAGS.replace(/./g, (name, bit: number) => (af & (0x80 >> bit) ? name : "-"));
  const shown = [...registers.map(([name, value]) => [name, hex(value, 4)]), ["Flags", flags]];
  const old = [...box.querySelectorAll("code")].map(({ textContent }) => textContent);
  const cell = ([name = "", value = ""]: string[], index: number): HTMLElement =>
    make(
      "span",
      `${name} `,
      withClass((old[index] ?? value) === value ? "" : "changed", make("code", value)),
    );
  box.replaceChildren(...shown.map(cell));
}

function scrollToCurrent(): void {
  const code = byId("code", HTMLElement);
  const current = code.querySelector("[aria-current]");
  if (current) scrollWithin(code, current, Math.min(CODE_MARGIN, code.clientHeight / 4));
}

export function showZ80({ z80, last }: View): void {
  const cost = last
    ? ["The last symbol, ", make("code", last[0]), `, took ${grouped(last[1])} T-states`]
    : [];
  byId("cost", HTMLElement).replaceChildren(...cost);
  byId("routine", HTMLElement).replaceChildren(make("code", z80.routine ?? ""));
  drawRegisters(z80.registers);
  byId("code", HTMLElement).replaceChildren(...z80.code.map((line) => codeRow(line, z80.rom)));
  scrollToCurrent();
  byId("memory", HTMLElement).replaceChildren(
    ...(z80.memory ? memoryText(z80.memory) : ["Give a register, a label\nor a hex address."]),
  );
}

/** `onPlace` is told what the memory is to show. */
export function setUpZ80Pane(onPlace: (place: string) => void): void {
  const [pane, place] = [byId("z80", HTMLDetailsElement), byId("memory-place", HTMLInputElement)];
  // On a small screen it would crowd out the program.
  pane.open = matchMedia("(width >= 60rem) and (height >= 40rem)").matches;
  pane.addEventListener("toggle", scrollToCurrent);
  place.addEventListener("input", () => onPlace(place.value.trim()));
}
