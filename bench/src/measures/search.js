/** @import { Book, Measure } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { withBrowserTab } from "../browser-tab.js";
import { markerWord } from "../editor.js";
import { withServer } from "../server.js";
import { withTimeout } from "../wait.js";

const KEY_GAP_MS = 80;
const SAMPLES_PER_QUERY = 5;

/** @type {Measure} */
export const searchMeasure = {
  name: "search",
  scales: "largest",
  take: (context) =>
    withBrowserTab(context, (tab) =>
      withServer(context, async (server) => {
        const { page } = tab;
        await tab.open(server.page);
        await server.waitUntilIdle();
        await page.keyboard.press("/");
        const field = page.locator("dialog.search input");
        // A result for the marker proves that the index has loaded and belongs to this book.
        await field.fill(markerWord(0));
        await page.locator(".search-results a").first().waitFor();
        const samples = [];
        for (const query of queries(context.book, context.options.samples)) {
          await field.fill("");
          for (const key of query) {
            await sleep(KEY_GAP_MS);
            const next = await page.evaluateHandle(timeNextKeystroke);
            await page.keyboard.press(key);
            samples.push(
              await withTimeout(
                next.evaluate(({ ms }) => ms),
                `an answer to "${query}"`,
              ),
            );
          }
        }
        return [{ name: "search", unit: "ms", samples }];
      }),
    ),
};

/**
 * The commonest English word, then titles from all over the book.
 * @param {Book} book
 * @param {number} samples
 */
function queries({ chapters, scale }, samples) {
  const titles = chapters
    .slice(0, chapters.length / scale)
    .map(({ title }) => (title.toLowerCase().match(/[a-z]+/g) ?? []).slice(0, 3).join(" "))
    .filter((title) => title !== "");
  const step = Math.ceil(titles.length / Math.ceil(samples / SAMPLES_PER_QUERY));
  return ["the", ...titles.filter((_, n) => n % step === 0)];
}

/** Runs in the page. Times the next key press, up to the first frame that shows its results. */
function timeNextKeystroke() {
  /** @type {Promise<number>} */
  const ms = new Promise((resolve) => {
    const pressed = (/** @type {KeyboardEvent} */ { timeStamp, target }) => {
      const checkFrame = () => {
        const query = /** @type {HTMLInputElement} */ (target).value.trim();
        const summary = document.querySelector(".search-status")?.textContent;
        if (summary?.includes(`“${query}”`)) resolve(performance.now() - timeStamp);
        else requestAnimationFrame(checkFrame);
      };
      addEventListener("input", () => requestAnimationFrame(checkFrame), { once: true });
    };
    addEventListener("keydown", pressed, { once: true, capture: true });
  });
  return { ms };
}
