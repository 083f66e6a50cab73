// Mouse text outside the editor, coloured as it would be inside.

import { highlight } from "#core";
import { make, withClass } from "./dom";

export function highlighted(text: string, dialect: string): HTMLElement {
  const code = make("code");
  let done = 0;
  for (const { span, role } of highlight({ name: "", dialect, cells: 16, text }, 0, text.length)) {
    const piece = withClass(`mouse-${role}`, make("span", text.slice(span.from, span.to)));
    code.append(text.slice(done, span.from), piece);
    done = span.to;
  }
  code.append(text.slice(done));
  return code;
}
