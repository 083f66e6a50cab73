// Makes `dist/` from `src/` and the core in `generated/`. `web/build` runs it.
//
// The worker, the WebAssembly and the fonts go inside the script and the style sheet, because a
// page that is opened as a file may not fetch its neighbours.

import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";
import { comments } from "./comments.js";
import { licences } from "./licences.js";

const common = {
  bundle: true,
  minify: true,
  metafile: true,
  target: ["chrome123", "firefox121", "safari17.5"],
  loader: { ".zlib": "binary", ".woff2": "dataurl" },
};

function commentsIfPossible() {
  try {
    return comments();
  } catch (error) {
    console.warn(`The Z80 pane will have no comments. They need make and pasmo.\n${error.message}`);
    return { texts: [], roms: {} };
  }
}

rmSync("dist", { recursive: true, force: true });
// A server compresses base64 badly, so the module is compressed before it is encoded.
writeFileSync(
  "generated/core.zlib",
  deflateSync(readFileSync("generated/core_bg.wasm"), { level: 9 }),
);
writeFileSync("generated/comments.json", JSON.stringify(commentsIfPossible()));
await build({ ...common, entryPoints: ["src/worker/main.ts"], outfile: "generated/worker.txt" });
const { metafile } = await build({
  ...common,
  entryPoints: [
    { in: "src/page/main.ts", out: "page" },
    { in: "src/style/page.css", out: "page" },
  ],
  outdir: "dist",
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(`src/${name}`, `dist/${name}`);

writeFileSync("dist/licences.txt", licences(Object.keys(metafile.inputs)));
