/** @import { WebSocket } from "ws" */
/** @import { RunningServer } from "../server.js" */
/** @import { Measure, MeasureContext } from "../types.js" */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "../child-process.js";
import { FileEditor } from "../editor.js";
import { httpGet, urlOf } from "../http.js";
import { JvmProbe } from "../jvm-probe.js";
import { liveSocketUrl, openSocket, waitForMessage } from "../live-socket.js";
import { withServer } from "../server.js";
import { createTempFolder, removeFolder } from "../temp-files.js";
import { fetchStatus } from "../tools/galley.js";
import { pollUntil, withTimeout } from "../wait.js";

const PAGES = 20;
const OPEN_TABS = 5;
const EDITS_PER_TAB = 10;
const LIVE_CLIENT = /<link [^>]*data-galley-live[^>]*>|<script data-galley-live[^>]*><\/script>/g;

/** @typedef {{path: string, editor: FileEditor}} EditedPage */

/** @type {Measure} */
export const soakMeasure = {
  name: "soak",
  scales: "smallest",
  async take(context) {
    const { root, chapters } = context.book;
    const step = Math.ceil(chapters.length / PAGES);
    const pages = chapters
      .filter((_, n) => n % step === 0)
      .map(({ path, source }) => ({ path, editor: new FileEditor(join(root, source)) }));
    try {
      return await withServer(context, async (server) => {
        const { edits } = context.options;
        // Warm up first, so that pools and caches are full and any later growth is a leak.
        await editPages(server, pages, Math.min(edits, PAGES * EDITS_PER_TAB));
        const before = await resourceUsage(server);
        await editPages(server, pages, edits);
        const after = await resourceUsage(server);
        return [
          { name: "soak-heap-before", unit: "MB", samples: [before.heap] },
          { name: "soak-heap", unit: "MB", samples: [after.heap] },
          { name: "soak-threads-before", unit: "", samples: [before.threads] },
          { name: "soak-threads", unit: "", samples: [after.threads] },
          { name: "soak-files-before", unit: "", samples: [before.files] },
          { name: "soak-files", unit: "", samples: [after.files] },
          { name: "soak-equal", unit: "", samples: [await compareWithExport(context, server)] },
        ];
      });
    } finally {
      for (const { editor } of pages) editor.restore();
    }
  },
};

/**
 * Edits the pages in turn while tabs open and close. Each edit must reach a tab before the next
 * edit is made.
 * @param {RunningServer} server
 * @param {EditedPage[]} pages
 * @param {number} edits
 */
async function editPages({ url }, pages, edits) {
  /** @type {WebSocket[]} */
  const tabs = [];
  for (let left = edits; left > 0; ) {
    for (const { path, editor } of pages) {
      if (left === 0) break;
      const tab = await openSocket(await liveSocketUrl(url, path));
      tabs.push(tab);
      for (let n = 0; n < EDITS_PER_TAB && left > 0; n++, left--) {
        const { word } = editor.save();
        await withTimeout(waitForMessage(tab, word), `${word} in ${path}`);
      }
      const leaving = tabs.length > OPEN_TABS ? tabs.shift() : undefined;
      // Every other tab disconnects without a close frame, as a crashed tab does.
      if (left % (2 * EDITS_PER_TAB) < EDITS_PER_TAB) leaving?.terminate();
      else leaving?.close();
    }
  }
  for (const tab of tabs) tab.close();
}

/** @param {RunningServer} server */
async function resourceUsage({ child, url, waitUntilIdle }) {
  await pollUntil(async () => (await fetchStatus(url)).clients === 0, "every tab to be let go");
  await waitUntilIdle();
  const jvm = new JvmProbe(child);
  // Measure the heap first, because jcmd leaves a thread and a socket behind in the JVM.
  return { heap: await jvm.liveHeapMb(), threads: jvm.threads(), files: jvm.openFiles() };
}

/**
 * Checks that every served file equals that of a fresh export, and returns the number of files.
 * @param {MeasureContext} context
 * @param {RunningServer} server
 */
async function compareWithExport({ tool, site }, { url }) {
  if (!tool.build) throw new Error(`${tool.name} does not export`);
  const out = createTempFolder("export");
  await runCommand(tool.build(site, out));
  /** @type {{files: string[]}} */
  const { files } = JSON.parse(readFileSync(join(out, ".galley-manifest.json"), "utf8"));
  const exported = (/** @type {string} */ path) => readFileSync(join(out, path), "latin1");
  for (const path of files) {
    const served = (await httpGet(urlOf(url, path))).body.toString("latin1");
    const bare = path.endsWith(".html") ? served.replace(LIVE_CLIENT, "") : served;
    if (bare !== exported(path)) {
      throw new Error(`the served ${path} differs from a fresh export`);
    }
  }
  removeFolder(out);
  return files.length;
}
