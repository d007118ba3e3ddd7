/** @import { Measure, MeasureContext } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { withBrowserTab } from "../browser-tab.js";
import { collectSamples, pauseBeforeSave } from "../samples.js";
import { withServer } from "../server.js";
import { fetchStatus } from "../tools/galley.js";
import { withTimeout } from "../wait.js";

/**
 * The first edit is normally discarded as a warm-up. If it takes longer than this, it is kept:
 * warming up makes no difference at that scale, and samples are expensive.
 */
const SLOW_EDIT_MS = 10_000;
const MAX_PAGES = 20_000;

/** @type {Measure} */
export const editMeasure = {
  name: "edit",
  scales: "each",
  includesRivals: true,
  take: (context) =>
    withBrowserTab(context, (tab) =>
      withServer(context, async ({ page, editor, waitUntilIdle }) => {
        const { tool, book, options } = context;
        await tab.open(page);
        const links = await tab.page.locator(tool.sidebarSelector).count();
        if (links < book.chapters.length) {
          throw new Error(`the sidebar has ${links} links for ${book.chapters.length} pages`);
        }
        const save = async (/** @type {number} */ n) => {
          await waitUntilIdle();
          await pauseBeforeSave(n);
          return tab.saveToScreen(editor);
        };
        const firstMs = await save(0);
        // A rival that reloads the page misses a save that comes before its socket is back.
        const saveUntilSeen = (/** @type {number} */ n) =>
          withTimeout(save(n), "the save", 3000 + 5 * firstMs).catch(async () => {
            await tab.open(page);
            await sleep(1000);
            return save(n);
          });
        const take = tool.name === "Galley" ? save : saveUntilSeen;
        const samples = await collectSamples(options.samples, options.budgetMs, take);
        if (firstMs > SLOW_EDIT_MS) samples.unshift(firstMs);
        return [{ name: "edit", unit: "ms", samples }];
      }),
    ),
};

/** @type {Measure} */
export const firstEditMeasure = {
  name: "first",
  scales: "each",
  async take(context) {
    const samples = await collectSamples(context.options.runs, context.options.budgetMs, (n) =>
      withBrowserTab(context, (tab) =>
        withServer(context, async ({ page, editor, waitUntilIdle }) => {
          await tab.open(page);
          await waitUntilIdle();
          await pauseBeforeSave(n);
          return tab.saveToScreen(editor);
        }),
      ),
    );
    return [{ name: "first", unit: "ms", samples }];
  },
};

/** @type {Measure} */
export const busyEditMeasure = {
  name: "busy",
  scales: "largest",
  async take(context) {
    let { book } = context;
    const samples = await collectSamples(
      context.options.runs,
      context.options.budgetMs,
      async () => {
        // A small book is fully rendered before a tab can open, so the book is enlarged until the
        // background render is still running at that point.
        for (;;) {
          const ms = await editWhileBusy({ ...context, site: context.tool.prepare(book) });
          if (ms !== undefined) return ms;
          if (book.chapters.length * 4 > MAX_PAGES) {
            throw new Error(`${book.chapters.length} pages were rendered before the tab was open`);
          }
          book = context.books.atScale(book.scale * 4);
        }
      },
    );
    return [{ name: "busy", unit: "ms", samples, book }];
  },
};

/** @param {MeasureContext} context */
function editWhileBusy(context) {
  return withBrowserTab(context, (tab) =>
    withServer(context, async ({ url, page, editor }) => {
      await tab.open(page);
      return (await fetchStatus(url)).idle ? undefined : tab.saveToScreen(editor);
    }),
  );
}
