/** @import { Book, Measure } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { mark } from "../editor.js";
import { serving } from "../server.js";
import { withTab } from "../tab.js";
import { within } from "../wait.js";

const KEY_GAP_MS = 80;
const SAMPLES_PER_QUERY = 5;

/** @type {Measure} */
export const search = {
  name: "search",
  scales: "largest",
  take: (trial) =>
    withTab(trial, (tab) =>
      serving(trial, async (server) => {
        const { page } = tab;
        await tab.open(server.page);
        await server.settle();
        await page.keyboard.press("/");
        const field = page.locator("dialog.search input");
        // Once this is found, the index is loaded, and is this book's.
        await field.fill(mark(0));
        await page.locator(".search-results a").first().waitFor();
        const samples = [];
        for (const query of queries(trial.book, trial.options.samples)) {
          await field.fill("");
          for (const key of query) {
            await sleep(KEY_GAP_MS);
            const next = await page.evaluateHandle(nextAnswer);
            await page.keyboard.press(key);
            samples.push(
              await within(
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

/** Runs in the page: from the next key press to the first frame with the results of that query. */
function nextAnswer() {
  /** @type {Promise<number>} */
  const ms = new Promise((resolve) => {
    const pressed = (/** @type {KeyboardEvent} */ { timeStamp, target }) => {
      const look = () => {
        const query = /** @type {HTMLInputElement} */ (target).value.trim();
        const summary = document.querySelector(".search-status")?.textContent;
        if (summary?.includes(`“${query}”`)) resolve(performance.now() - timeStamp);
        else requestAnimationFrame(look);
      };
      addEventListener("input", () => requestAnimationFrame(look), { once: true });
    };
    addEventListener("keydown", pressed, { once: true, capture: true });
  });
  return { ms };
}
