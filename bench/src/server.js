/** @import { Site, Tool } from "./types.js" */
import { Child } from "./child.js";
import { Editor, mark } from "./editor.js";
import { freePort, get, HOST, urlOf } from "./http.js";
import { until } from "./wait.js";

/**
 * @typedef {object} Server
 * @property {Child} child
 * @property {string} url The site's root.
 * @property {string} page The URL of the edited page.
 * @property {number} startMs From the start of the process to the end of that page's first answer.
 * @property {Editor} editor
 * @property {() => Promise<void>} settle Waits until it has no work left.
 */

/**
 * Serves a site for as long as `use` takes, and then undoes the edits.
 * @template T
 * @param {{tool: Tool, site: Site}} trial
 * @param {(server: Server) => Promise<T>} use
 */
export async function serving({ tool, site }, use) {
  const port = await freePort();
  const url = `http://${HOST}:${port}/`;
  const page = urlOf(url, site.path);
  const editor = new Editor(site.file);
  const started = performance.now();
  const child = new Child(tool.serve(site, port));
  const answers = async () => {
    if (!child.alive) throw child.failure("ended before it answered");
    const answer = await get(page).catch(() => undefined);
    if (answer?.status !== 200) return false;
    if (tool.answersEmpty || answer.body.includes(mark(0))) return true;
    throw child.failure("answered without the chapter's text");
  };
  try {
    await until(answers, `a first answer from ${tool.name}`, 5);
    const startMs = performance.now() - started;
    const settle = () => until(async () => (await tool.idle?.(url)) ?? true, "an idle server");
    const died = child.status.then(() => Promise.reject(child.failure("ended while in use")));
    return await Promise.race([use({ child, url, page, startMs, editor, settle }), died]);
  } finally {
    await child.stop();
    editor.restore();
  }
}
