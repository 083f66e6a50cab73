import assert from "node:assert/strict";
import { inBrowser, site, until } from "./harness.js";

const verdict = (tab) => () => tab.page.textContent(".verdict");
const heading = (tab) => () => tab.page.textContent(".tour h2");

const inTour = { address: () => `${site}#tour` };

export default function () {
  inBrowser(
    "the whole tour can be taken, and is remembered",
    async (tab) => {
      await tab.press("Run this");
      await until(tab.screen, "Hello from the Z80.\nThe answer is 42");
      for (let lesson = 1; lesson <= 15; lesson++) {
        await until(heading(tab), new RegExp(`^${lesson}\\. `));
        await tab.page.getByText("Solution", { exact: true }).click();
        await tab.press("Put it in the editor");
        await tab.press("Check my answer");
        await until(verdict(tab), /^Right on every input.*just as many as the solution/);
        await tab.page.getByRole("button", { name: /^Next: / }).click();
      }
      await tab.reload();
      await tab.press("Tour");
      await until(heading(tab), "Idioms");
      const titles = await tab.page.locator(".tour option").allTextContents();
      assert.equal(titles.filter((title) => title.endsWith("✓")).length, 15);
    },
    inTour,
  );

  inBrowser(
    "a wrong answer is shown its input, and a quick one its margin",
    async (tab) => {
      await tab.page.selectOption(".tour select", "2. The stack");
      await tab.press("Start the exercise");
      await tab.press("Check my answer");
      await until(verdict(tab), "Not yet. With the input 100 it should print:212It printed:100");
      await tab.write('"<b>" +');
      await tab.press("Check my answer");
      await until(verdict(tab), /It printed:<b>program:1:7: error: stack underflow/);
      await tab.write("?9*5/32+!");
      await tab.press("Check my answer");
      await until(verdict(tab), /T-states fewer than the solution/);
    },
    inTour,
  );
}
