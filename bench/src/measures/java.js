/** @import { Measure } from "../types.js" */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mark } from "../editor.js";
import { pause, series } from "../samples.js";
import { newFolder, write } from "../scratch.js";
import { serving } from "../server.js";
import { withTab } from "../tab.js";
import { galley } from "../tools/galley.js";

/**
 * Ten blocks, each of which needs the one before. The last prints the mark of `first + last`, which
 * is nowhere in the code.
 * @param {number} first
 * @param {number} last
 */
function chapter(first, last) {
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
export const java = {
  name: "java",
  scales: "smallest",
  take(given) {
    const { options } = given;
    const root = newFolder("java");
    const site = { root, file: join(root, "java.md"), path: "java.html" };
    write(site.file, chapter(0, 0));
    // The page is answered before its blocks have run.
    const tool = { ...galley(options.galley, { runsCode: true }), answersEmpty: true };
    const trial = { ...given, tool, site };
    const numbers = { first: 0, last: 0 };
    const save = (/** @type {"first" | "last"} */ block) => {
      numbers[block]++;
      const at = Date.now();
      writeFileSync(site.file, chapter(numbers.first, numbers.last));
      return { word: mark(numbers.first + numbers.last), at };
    };
    return withTab(trial, (tab) =>
      serving(trial, async ({ page, settle }) => {
        await tab.open(page);
        const figures = [];
        for (const block of /** @type {const} */ (["last", "first"])) {
          const samples = await series(
            Math.ceil(options.samples / 2),
            options.budgetMs,
            async (n) => {
              await settle();
              await pause(n);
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
