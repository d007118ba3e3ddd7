/** @import { Measure } from "../types.js" */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBrowserTab } from "../browser-tab.js";
import { markerWord } from "../editor.js";
import { collectSamples, pauseBeforeSave } from "../samples.js";
import { withServer } from "../server.js";
import { createTempFolder, writeWithParents } from "../temp-files.js";
import { createGalleyTool } from "../tools/galley.js";

/**
 * A chapter of ten Java blocks, each of which depends on the previous block. The last block prints
 * the marker of `first + last`. That word is not in the code, so it appears only once the code has
 * run.
 * @param {number} first
 * @param {number} last
 */
function javaChapter(first, last) {
  const blocks = [`int n1 = ${first};`];
  for (let n = 2; n <= 9; n++) {
    blocks.push(
      `int n${n} = IntStream.of(n${n - 1}, 0).sum();\nSystem.out.println("Block ${n}: " + n${n});`,
    );
  }
  blocks.push(`System.out.println("Saved" + (n9 + ${last}) + "mark");`);
  return `# Java\n\n${blocks.map((code) => `\`\`\`java run\n${code}\n\`\`\`\n`).join("\n")}`;
}

/** @type {Measure} */
export const javaMeasure = {
  name: "java",
  scales: "smallest",
  take(given) {
    const { options } = given;
    const root = createTempFolder("java");
    const site = { root, file: join(root, "java.md"), path: "java.html" };
    writeWithParents(site.file, javaChapter(0, 0));
    // The page is answered before its blocks have run.
    const tool = { ...createGalleyTool(options.galley, { runsCode: true }), answersEmpty: true };
    const context = { ...given, tool, site };
    const numbers = { first: 0, last: 0 };
    const save = (/** @type {"first" | "last"} */ block) => {
      numbers[block]++;
      const at = Date.now();
      writeFileSync(site.file, javaChapter(numbers.first, numbers.last));
      return { word: markerWord(numbers.first + numbers.last), at };
    };
    return withBrowserTab(context, (tab) =>
      withServer(context, async ({ page, waitUntilIdle }) => {
        await tab.open(page);
        const figures = [];
        for (const block of /** @type {const} */ (["last", "first"])) {
          const samples = await collectSamples(
            Math.ceil(options.samples / 2),
            options.budgetMs,
            async (n) => {
              await waitUntilIdle();
              await pauseBeforeSave(n);
              return tab.saveToScreen({ save: () => save(block) });
            },
          );
          figures.push({ name: `java-${block}`, unit: "ms", samples });
        }
        return figures;
      }),
    );
  },
};
