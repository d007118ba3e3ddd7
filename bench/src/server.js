/** @import { Site, Tool } from "./types.js" */
import { ManagedProcess } from "./child-process.js";
import { FileEditor, markerWord } from "./editor.js";
import { freePort, HOST, httpGet, urlOf } from "./http.js";
import { pollUntil } from "./wait.js";

/**
 * @typedef {object} RunningServer
 * @property {ManagedProcess} child
 * @property {string} url The site's root.
 * @property {string} page The URL of the edited page.
 * @property {number} startMs From the start of the process to the end of that page's first answer.
 * @property {FileEditor} editor
 * @property {() => Promise<void>} waitUntilIdle Waits until the server has no work left.
 */

/**
 * Serves a site while `use` runs, then stops the server and undoes the edits.
 * @template T
 * @param {{tool: Tool, site: Site}} context
 * @param {(server: RunningServer) => Promise<T>} use
 */
export async function withServer({ tool, site }, use) {
  const port = await freePort();
  const url = `http://${HOST}:${port}/`;
  const page = urlOf(url, site.path);
  const editor = new FileEditor(site.file);
  const started = performance.now();
  const child = new ManagedProcess(tool.serve(site, port));
  const isAnswering = async () => {
    if (!child.alive) throw child.errorWithLog("ended before it answered");
    const answer = await httpGet(page).catch(() => undefined);
    if (answer?.status !== 200) return false;
    if (tool.answersEmpty || answer.body.includes(markerWord(0))) return true;
    throw child.errorWithLog("answered without the chapter's text");
  };
  try {
    await pollUntil(isAnswering, `a first answer from ${tool.name}`, 5);
    const startMs = performance.now() - started;
    const waitUntilIdle = () =>
      pollUntil(async () => (await tool.idle?.(url)) ?? true, "an idle server");
    const died = child.status.then(() => Promise.reject(child.errorWithLog("ended while in use")));
    return await Promise.race([use({ child, url, page, startMs, editor, waitUntilIdle }), died]);
  } finally {
    await child.stop();
    editor.restore();
  }
}
