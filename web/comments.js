// The comments of the interpreters' source, by the address of the instruction that each is about.
//
// pasmo makes no listing with line numbers. So a copy of z80/ is given a label before each line that
// has a comment, and assembled; the symbol files then say where those lines are.

import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROMS = /^(BOOT\.ROM|MOUSE.*\.COM)$/;
const LINE = /^(?<label>\w*):?\s*(?<word>[\w.]*)(?:af'|'.'|"[^"]*"|[^;])*(?:; ?(?<comment>.*))?/;
const OPENS_BLOCK = /^(macro|rept|irp)$/;
const CONDITIONAL = /^(if|else|endif)$/;
const NOT_CODE = /^(equ|defl|db|dw|ds|org|include|\.error)$/;

/** Returns the text with labels added, and adds what each label stands for to `marks`. */
function labelled(text, marks) {
  let [above, depth] = [[], 0];
  const mark = (facts, line) => `comment_mark_${marks.push(facts) - 1}:\n${line}`;
  const each = (line) => {
    const { label, word, comment = "" } = LINE.exec(line).groups;
    const isOutside = depth === 0;
    depth += OPENS_BLOCK.test(word) - (word === "endm");
    if (!isOutside || CONDITIONAL.test(word)) return line;
    if (line.startsWith(";")) above.push(comment);
    if (word === "" && line !== "") return line;
    const heading = above.join("\n");
    above = [];
    if (word === "macro") return mark({ defines: label, above: heading }, line);
    const macro = /^[A-Z]/.test(word) ? word : undefined;
    const hasNews = word !== "" && !NOT_CODE.test(word) && (heading || comment || macro);
    return hasNews ? mark({ above: heading, beside: comment, macro }, line) : line;
  };
  return text.split("\n").map(each).join("\n");
}

/** For each address, the comments above and beside it. A macro is given its first sentence. */
function byAddress(symbolFile, marks) {
  const value = (hex) => parseInt(hex, 16);
  // Code from here on is for starting up and the prompt, so it is never stepped.
  const end = value(/^overlay\s+EQU (\w+)H/m.exec(symbolFile)?.[1] ?? "10000");
  const found = [...symbolFile.matchAll(/^comment_mark_(\d+)\s+EQU (\w+)H/gm)]
    .map(([, index, address]) => ({
      ...marks[index],
      index: Number(index),
      address: value(address),
    }))
    .sort((a, b) => a.index - b.index);
  const macros = new Map(
    found.map(({ defines, above }) => [defines, above.split(/(?<=\S)\.(\s|$)/)[0]]),
  );
  const lines = found.filter(({ defines, address }) => defines === undefined && address < end);
  return lines.map(({ address, above, beside, macro }) => {
    const remark = beside || (macro && macros.get(macro)?.replaceAll("\n", " "));
    return [address, [above, [macro, remark].filter(Boolean).join(": ")]];
  });
}

/** `roms[name][address]` has two indices into `texts`. It needs make and pasmo. */
export function comments() {
  const [copy, marks, indices] = [mkdtempSync(join(tmpdir(), "zmouse-")), [], new Map()];
  const indexOf = (text) => indices.get(text) ?? indices.set(text, indices.size).get(text);
  try {
    cpSync("../z80", copy, { recursive: true });
    for (const file of readdirSync(copy, { recursive: true }).filter((it) =>
      /\.(asm|inc)$/.test(it),
    )) {
      writeFileSync(join(copy, file), labelled(readFileSync(join(copy, file), "utf8"), marks));
    }
    const names = readdirSync("../roms").filter((name) => ROMS.test(name));
    mkdirSync(join(copy, "built"));
    execFileSync("make", ["-s", "-C", copy, "OUT=built", ...names.map((name) => `built/${name}`)]);
    const entryOf = (name) => {
      const built = join(copy, "built", name);
      if (!readFileSync(built).equals(readFileSync(join("../roms", name)))) {
        throw new Error(`roms/${name} is not what z80/ assembles to`);
      }
      const lines = byAddress(readFileSync(built.replace(/\w+$/, "SYM"), "utf8"), marks);
      return [
        name,
        Object.fromEntries(lines.map(([address, texts]) => [address, texts.map(indexOf)])),
      ];
    };
    const roms = Object.fromEntries(names.map(entryOf));
    return { texts: [...indices.keys()], roms };
  } finally {
    rmSync(copy, { recursive: true });
  }
}
