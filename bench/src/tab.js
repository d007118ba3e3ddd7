/** @import { Page } from "playwright-core" */
/** @import { Editor } from "./editor.js" */
/** @import { Tool, Trial } from "./types.js" */
import { EventEmitter, once } from "node:events";
import { chromium } from "playwright-core";
import { installed } from "./child.js";
import { MARK, mark } from "./editor.js";
import { HOST } from "./http.js";
import { LIMIT_MS, within } from "./wait.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  // Intercepting requests would do too, but that turns off the cache and slows every reload.
  `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${HOST}`,
];

export async function launchBrowser() {
  const executablePath = installed(...(process.env.CHROME_BIN ? [process.env.CHROME_BIN] : NAMES));
  if (!executablePath) throw new Error("no Chromium at CHROME_BIN or on the PATH");
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  return chromium.launch({ executablePath, args: FLAGS, ...signals });
}

/**
 * Gives `use` a blank tab with an empty cache.
 * @template T
 * @param {Trial} trial
 * @param {(tab: Tab) => Promise<T>} use
 */
export async function withTab({ browser, tool }, use) {
  const context = await (await browser()).newContext({ viewport: { width: 1280, height: 800 } });
  try {
    context.setDefaultTimeout(LIMIT_MS);
    const tab = new Tab(await context.newPage(), tool);
    await tab.page.exposeFunction("benchSaw", tab.saw.bind(tab));
    await tab.page.addInitScript(watch, { selector: tool.content, pattern: MARK.source });
    return await use(tab);
  } finally {
    await context.close();
  }
}

/** A page that tells when each mark is first in a frame, whether it was patched in or reloaded. */
export class Tab {
  /** @type {Map<string, number>} */
  frames = new Map();
  events = new EventEmitter();

  /** @param {Page} page @param {Tool} tool */
  constructor(page, tool) {
    this.page = page;
    this.tool = tool;
  }

  /** @param {string} word @param {number} at */
  saw(word, at) {
    if (!this.frames.has(word)) this.frames.set(word, at);
    this.events.emit(word);
  }

  /** @param {string} word */
  async frameWith(word) {
    if (!this.frames.has(word)) await within(once(this.events, word), `${word} on the screen`);
    return this.frames.get(word) ?? Number.NaN;
  }

  /** @param {string} url */
  async open(url) {
    await this.page.goto(url, { waitUntil: "commit" });
    await this.frameWith(mark(0));
    await this.ready();
  }

  async ready() {
    const loaded = `document.readyState === "complete" && Boolean(${this.tool.listening})`;
    await this.page.waitForFunction(loaded, undefined, { polling: 20 });
  }

  /** @param {Pick<Editor, "save">} editor */
  async saveToScreen(editor) {
    const { word, at } = editor.save();
    const ms = (await this.frameWith(word)) - at;
    if (!(ms >= 0)) throw new Error(`${word} was on the screen before it was saved`);
    await this.ready();
    return ms;
  }
}

/**
 * Runs in each new document, before its own scripts.
 * @param {{selector: string, pattern: string}} _
 */
function watch({ selector, pattern }) {
  const marks = new RegExp(pattern);
  const shown = () => marks.exec(document.querySelector(selector)?.textContent ?? "")?.[0];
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
