// All the suites, in one process so that they share a browser.

import { after, before, describe } from "node:test";
import { setUp, tearDown } from "./harness.js";

before(setUp);
after(tearDown);

for (const name of [
  "site",
  "tour",
  "examples",
  "editing",
  "running",
  "compiling",
  "stepping",
  "drive",
  "disks",
  "boards",
  "links",
]) {
  const { default: suite } = await import(`./${name}.js`);
  describe(name, suite);
}
