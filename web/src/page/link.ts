// Links that hold a program: `#program=` and then its JSON, deflated with zlib, in base64url.
// zlib's checksum is what tells a damaged link from another program.

import type { EditorProgram } from "#core";

/** A program with the controls that go with it. Links and drafts of older releases have neither. */
export interface SavedProgram extends EditorProgram {
  compiled?: boolean;
  /** A value of the Clock menu. */
  clock?: string;
}

/** Well within what browsers take, and room for more Mouse than the machine can hold. */
const LONGEST_LINK: number = 100_000;
const MOST_JSON_BYTES: number = 1 << 20;

class TooLarge extends Error {
  constructor() {
    super("the program is too large for a link");
  }
}

/** The program in some parsed JSON, with no field that it should not have. */
export function programIn(value: unknown): SavedProgram | undefined {
  const { name, dialect, cells, text, compiled, clock } = Object(value) as Record<string, unknown>;
  const hasStrings =
    typeof name === "string" && typeof dialect === "string" && typeof text === "string";
  if (!hasStrings || (cells !== 16 && cells !== 32)) return undefined;
  const controls = { compiled: compiled === true, ...(typeof clock === "string" && { clock }) };
  return { name, dialect, cells, text, ...controls };
}

/** Stops as soon as there is too much, since a short link can inflate a thousandfold. */
async function pass(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    length += read.value.length;
    if (length > MOST_JSON_BYTES) throw new TooLarge();
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function encode(program: SavedProgram): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(program));
  if (json.length > MOST_JSON_BYTES) throw new TooLarge();
  const bytes = await pass(json, new CompressionStream("deflate"));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (base64.length > LONGEST_LINK) throw new TooLarge();
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function decode(code: string): Promise<SavedProgram> {
  if (code.length > LONGEST_LINK) throw new TooLarge();
  let value: unknown;
  try {
    const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const json = await pass(bytes, new DecompressionStream("deflate"));
    value = JSON.parse(new TextDecoder().decode(json));
  } catch (error) {
    if (error instanceof TooLarge) throw error;
  }
  const program = programIn(value);
  if (program === undefined) throw new Error("it is damaged, or was cut short");
  return program;
}

/** A link in a sentence often takes with it the full stop or the bracket that follows. */
export function fieldsOf(hash: string): URLSearchParams {
  const fields = [...new URLSearchParams(hash.slice(1))];
  const trimmed = (text: string): string => /^[\w-]+(?=\W*$)/.exec(text)?.[0] ?? text;
  return new URLSearchParams(fields.map((field) => field.map(trimmed)));
}
