// The Markdown that the tutorial uses, as elements. Nothing is read as markup.

import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { make } from "../page/dom";

/** Makes the element for a block of Mouse. */
export type ShowProgram = (text: string, isCompiled: boolean) => Node;

export function fromMarkdown(markdown: string, showProgram: ShowProgram): (Node | string)[] {
  const all = (tokens: Token[]): (Node | string)[] => (tokens as MarkedToken[]).flatMap(one);
  const row = (tag: "th" | "td", cells: Tokens.TableCell[]): Node =>
    make("tr", ...cells.map((cell) => make(tag, ...all(cell.tokens))));

  function one(token: MarkedToken): (Node | string)[] {
    switch (token.type) {
      case "paragraph":
        return [make("p", ...all(token.tokens))];
      case "em":
        return [make("em", ...all(token.tokens))];
      case "codespan":
        return [make("code", token.text)];
      // Links lead to the manual's other pages, which are not part of the site.
      case "link":
        return all(token.tokens);
      case "table":
        return [make("table", row("th", token.header), ...token.rows.map((it) => row("td", it)))];
      case "code":
        return token.lang?.startsWith("mouse")
          ? [showProgram(`${token.text}\n`, token.lang.endsWith("compiled"))]
          : [make("pre", make(token.lang === "text" ? "samp" : "code", token.text))];
      default:
        return [token.raw];
    }
  }
  return all(Lexer.lex(markdown));
}
