/** @import { Page } from "playwright-core" */
/** @import { FileEditor } from "./editor.js" */
/** @import { Tool, MeasureContext } from "./types.js" */
import { EventEmitter, once } from "node:events";
import { chromium } from "playwright-core";
import { findExecutable } from "./child-process.js";
import { MARKER_PATTERN, markerWord } from "./editor.js";
import { HOST } from "./http.js";
import { TIMEOUT_MS, withTimeout } from "./wait.js";

const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];
const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  // Blocks other hosts. Request interception would too, but it disables the cache and so slows
  // every reload.
  `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${HOST}`,
];

export async function launchBrowser() {
  const executablePath = findExecutable(
    ...(process.env.CHROME_BIN ? [process.env.CHROME_BIN] : BROWSER_NAMES),
  );
  if (!executablePath) throw new Error("no Chromium at CHROME_BIN or on the PATH");
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  return chromium.launch({ executablePath, args: BROWSER_FLAGS, ...signals });
}

/**
 * Gives `use` a blank tab with an empty cache.
 * @template T
 * @param {MeasureContext} context
 * @param {(tab: BrowserTab) => Promise<T>} use
 */
export async function withBrowserTab({ browser, tool }, use) {
  const browserContext = await (await browser()).newContext({
    viewport: { width: 1280, height: 800 },
  });
  try {
    browserContext.setDefaultTimeout(TIMEOUT_MS);
    const tab = new BrowserTab(await browserContext.newPage(), tool);
    await tab.page.exposeFunction("benchSaw", tab.recordFrame.bind(tab));
    await tab.page.addInitScript(observeMarkers, {
      selector: tool.contentSelector,
      pattern: MARKER_PATTERN.source,
    });
    return await use(tab);
  } finally {
    await browserContext.close();
  }
}

/**
 * A browser page that records when each marker first appears in a frame, whether the page was
 * patched or reloaded.
 */
export class BrowserTab {
  /** @type {Map<string, number>} */
  frameTimes = new Map();
  events = new EventEmitter();

  /** @param {Page} page @param {Tool} tool */
  constructor(page, tool) {
    this.page = page;
    this.tool = tool;
  }

  /** @param {string} word @param {number} at */
  recordFrame(word, at) {
    if (!this.frameTimes.has(word)) this.frameTimes.set(word, at);
    this.events.emit(word);
  }

  /** @param {string} word */
  async waitForFrameWith(word) {
    if (!this.frameTimes.has(word))
      await withTimeout(once(this.events, word), `${word} on the screen`);
    return this.frameTimes.get(word) ?? Number.NaN;
  }

  /** @param {string} url */
  async open(url) {
    await this.page.goto(url, { waitUntil: "commit" });
    await this.waitForFrameWith(markerWord(0));
    await this.waitUntilListening();
  }

  async waitUntilListening() {
    const loaded = `document.readyState === "complete" && Boolean(${this.tool.listeningExpression})`;
    await this.page.waitForFunction(loaded, undefined, { polling: 20 });
  }

  /** @param {Pick<FileEditor, "save">} editor */
  async saveToScreen(editor) {
    const { word, at } = editor.save();
    const ms = (await this.waitForFrameWith(word)) - at;
    if (!(ms >= 0)) throw new Error(`${word} was on the screen before it was saved`);
    await this.waitUntilListening();
    return ms;
  }
}

/**
 * Runs in each document that the tab loads, before the document's own scripts.
 * @param {{selector: string, pattern: string}} _
 */
function observeMarkers({ selector, pattern }) {
  const markerPattern = new RegExp(pattern);
  const shown = () => markerPattern.exec(document.querySelector(selector)?.textContent ?? "")?.[0];
  /** @type {string | undefined} */
  let last;
  new MutationObserver(() => {
    const word = shown();
    if (word === last) return;
    last = word;
    requestAnimationFrame(() => {
      const at = Date.now();
      if (word && shown() === word) Reflect.get(window, "benchSaw")(word, at);
    });
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
