/** @import { Measure } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { withBrowserTab } from "../browser-tab.js";
import { httpGet, urlOf } from "../http.js";
import { JvmProbe } from "../jvm-probe.js";
import { pauseBeforeSave } from "../samples.js";
import { withServer } from "../server.js";
import { createGalleyTool } from "../tools/galley.js";
import { exportOnce } from "./export.js";

export const HEAP_MB = 512;
const MAX_EDITS = 10;

/** @type {Measure} */
export const memoryMeasure = {
  name: "memory",
  scales: "smallest",
  take: (context) =>
    withBrowserTab(context, (tab) =>
      withServer(context, async ({ child, page, editor, waitUntilIdle }) => {
        const { samples, idleMs } = context.options;
        await tab.open(page);
        for (let n = 0; n < Math.min(samples, MAX_EDITS); n++) {
          await waitUntilIdle();
          await tab.saveToScreen(editor);
          await pauseBeforeSave(n);
        }
        await waitUntilIdle();
        // The JIT compiler keeps working for a moment after the edits have been handled.
        await sleep(idleMs / 5);
        const jvm = new JvmProbe(child);
        const before = jvm.cpuMs();
        await sleep(idleMs);
        return [
          { name: "idle", unit: "%", samples: [(100 * (jvm.cpuMs() - before)) / idleMs] },
          { name: "resident", unit: "MB", samples: [jvm.residentMb()] },
        ];
      }),
    ),
};

/** @type {Measure} */
export const heapMeasure = {
  name: "heap",
  scales: "largest",
  async take(given) {
    // Without the second option, a background thread could run out of memory unnoticed.
    const javaOption = `-Xmx${HEAP_MB}m -XX:+ExitOnOutOfMemoryError`;
    const context = { ...given, tool: createGalleyTool(given.options.galley, { javaOption }) };
    const liveMb = await withBrowserTab(context, (tab) =>
      withServer(context, async ({ child, url, page, editor, waitUntilIdle }) => {
        const jvm = new JvmProbe(child);
        if ((await jvm.maxHeapMb()) !== HEAP_MB) {
          throw new Error("the launcher ignores GALLEY_JAVA_OPTS");
        }
        await tab.open(page);
        await waitUntilIdle();
        await tab.saveToScreen(editor);
        await waitUntilIdle();
        const pages = context.book.chapters.map(({ path }) => path);
        for (const path of [...pages, ...(context.tool.alsoExports ?? [])]) {
          const { status } = await httpGet(urlOf(url, path));
          if (status !== 200) throw child.errorWithLog(`answered ${status} for ${path}`);
        }
        return jvm.liveHeapMb();
      }),
    );
    await exportOnce(context);
    return [{ name: "heap", unit: "MB", samples: [liveMb] }];
  },
};
