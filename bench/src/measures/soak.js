/** @import { WebSocket } from "ws" */
/** @import { Server } from "../server.js" */
/** @import { Measure, Trial } from "../types.js" */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../child.js";
import { Editor } from "../editor.js";
import { get, urlOf } from "../http.js";
import { Jvm } from "../jvm.js";
import { newFolder, remove } from "../scratch.js";
import { serving } from "../server.js";
import { arrival, connect, socketUrl } from "../socket.js";
import { status } from "../tools/galley.js";
import { until, within } from "../wait.js";

const PAGES = 20;
const OPEN_TABS = 5;
const EDITS_PER_TAB = 10;
const LIVE_CLIENT = /<link [^>]*data-galley-live[^>]*>|<script data-galley-live[^>]*><\/script>/g;

/** @typedef {{path: string, editor: Editor}} Edited */

/** @type {Measure} */
export const soak = {
  name: "soak",
  scales: "smallest",
  async take(trial) {
    const { root, chapters } = trial.book;
    const step = Math.ceil(chapters.length / PAGES);
    const pages = chapters
      .filter((_, n) => n % step === 0)
      .map(({ path, source }) => ({ path, editor: new Editor(join(root, source)) }));
    try {
      return await serving(trial, async (server) => {
        const { edits } = trial.options;
        // Pools and caches fill first, so that only growth is left to see.
        await churn(server, pages, Math.min(edits, PAGES * EDITS_PER_TAB));
        const before = await holdings(server);
        await churn(server, pages, edits);
        const after = await holdings(server);
        return [
          { name: "soak-heap-before", unit: "MB", samples: [before.heap] },
          { name: "soak-heap", unit: "MB", samples: [after.heap] },
          { name: "soak-threads-before", unit: "", samples: [before.threads] },
          { name: "soak-threads", unit: "", samples: [after.threads] },
          { name: "soak-files-before", unit: "", samples: [before.files] },
          { name: "soak-files", unit: "", samples: [after.files] },
          { name: "soak-equal", unit: "", samples: [await compareWithExport(trial, server)] },
        ];
      });
    } finally {
      for (const { editor } of pages) editor.restore();
    }
  },
};

/**
 * Each edit must reach a tab before the next is made.
 * @param {Server} server
 * @param {Edited[]} pages
 * @param {number} edits
 */
async function churn({ url }, pages, edits) {
  /** @type {WebSocket[]} */
  const tabs = [];
  for (let left = edits; left > 0; ) {
    for (const { path, editor } of pages) {
      if (left === 0) break;
      const tab = await connect(await socketUrl(url, path));
      tabs.push(tab);
      for (let n = 0; n < EDITS_PER_TAB && left > 0; n++, left--) {
        const { word } = editor.save();
        await within(arrival(tab, word), `${word} in ${path}`);
      }
      const leaving = tabs.length > OPEN_TABS ? tabs.shift() : undefined;
      // Every other tab goes without a word, as one that crashes does.
      if (left % (2 * EDITS_PER_TAB) < EDITS_PER_TAB) leaving?.terminate();
      else leaving?.close();
    }
  }
  for (const tab of tabs) tab.close();
}

/** @param {Server} server */
async function holdings({ child, url, settle }) {
  await until(async () => (await status(url)).clients === 0, "every tab to be let go");
  await settle();
  const jvm = new Jvm(child);
  // The heap is first, as jcmd leaves a thread and a socket in the JVM.
  return { heap: await jvm.liveHeapMb(), threads: jvm.threads(), files: jvm.openFiles() };
}

/**
 * The number of files, all of which are equal.
 * @param {Trial} trial
 * @param {Server} server
 */
async function compareWithExport({ tool, site }, { url }) {
  if (!tool.build) throw new Error(`${tool.name} does not export`);
  const out = newFolder("export");
  await run(tool.build(site, out));
  /** @type {{files: string[]}} */
  const { files } = JSON.parse(readFileSync(join(out, ".galley-manifest.json"), "utf8"));
  const exported = (/** @type {string} */ path) => readFileSync(join(out, path), "latin1");
  for (const path of files) {
    const served = (await get(urlOf(url, path))).body.toString("latin1");
    const bare = path.endsWith(".html") ? served.replace(LIVE_CLIENT, "") : served;
    if (bare !== exported(path)) {
      throw new Error(`the served ${path} differs from a fresh export`);
    }
  }
  remove(out);
  return files.length;
}
