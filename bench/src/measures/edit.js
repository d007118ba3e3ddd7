/** @import { Measure, Trial } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { pause, series } from "../samples.js";
import { serving } from "../server.js";
import { withTab } from "../tab.js";
import { status } from "../tools/galley.js";
import { within } from "../wait.js";

/** In an edit that takes this long, being the first makes no difference, and samples are dear. */
const SLOW_MS = 10_000;
const MOST_PAGES = 20_000;

/** @type {Measure} */
export const edit = {
  name: "edit",
  scales: "each",
  race: true,
  take: (trial) =>
    withTab(trial, (tab) =>
      serving(trial, async ({ page, editor, settle }) => {
        const { tool, book, options } = trial;
        await tab.open(page);
        const links = await tab.page.locator(tool.sidebar).count();
        if (links < book.chapters.length) {
          throw new Error(`the sidebar has ${links} links for ${book.chapters.length} pages`);
        }
        const save = async (/** @type {number} */ n) => {
          await settle();
          await pause(n);
          return tab.saveToScreen(editor);
        };
        const firstMs = await save(0);
        // A rival that reloads the page misses a save that comes before its socket is back.
        const saveUntilSeen = (/** @type {number} */ n) =>
          within(save(n), "the save", 3000 + 5 * firstMs).catch(async () => {
            await tab.open(page);
            await sleep(1000);
            return save(n);
          });
        const take = tool.name === "Galley" ? save : saveUntilSeen;
        const samples = await series(options.samples, options.budgetMs, take);
        if (firstMs > SLOW_MS) samples.unshift(firstMs);
        return [{ name: "edit", unit: "ms", samples }];
      }),
    ),
};

/** @type {Measure} */
export const first = {
  name: "first",
  scales: "each",
  async take(trial) {
    const samples = await series(trial.options.runs, trial.options.budgetMs, (n) =>
      withTab(trial, (tab) =>
        serving(trial, async ({ page, editor, settle }) => {
          await tab.open(page);
          await settle();
          await pause(n);
          return tab.saveToScreen(editor);
        }),
      ),
    );
    return [{ name: "first", unit: "ms", samples }];
  },
};

/** @type {Measure} */
export const busy = {
  name: "busy",
  scales: "largest",
  async take(trial) {
    let { book } = trial;
    const samples = await series(trial.options.runs, trial.options.budgetMs, async () => {
      // A small book is rendered before a tab can open, so it grows until it is not.
      for (;;) {
        const ms = await editWhileBusy({ ...trial, site: trial.tool.prepare(book) });
        if (ms !== undefined) return ms;
        if (book.chapters.length * 4 > MOST_PAGES) {
          throw new Error(`${book.chapters.length} pages were rendered before the tab was open`);
        }
        book = trial.library.at(book.scale * 4);
      }
    });
    return [{ name: "busy", unit: "ms", samples, book }];
  },
};

/** @param {Trial} trial */
function editWhileBusy(trial) {
  return withTab(trial, (tab) =>
    serving(trial, async ({ url, page, editor }) => {
      await tab.open(page);
      return (await status(url)).idle ? undefined : tab.saveToScreen(editor);
    }),
  );
}
