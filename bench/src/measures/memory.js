/** @import { Measure } from "../types.js" */
import { setTimeout as sleep } from "node:timers/promises";
import { get, urlOf } from "../http.js";
import { Jvm } from "../jvm.js";
import { pause } from "../samples.js";
import { serving } from "../server.js";
import { withTab } from "../tab.js";
import { galley } from "../tools/galley.js";
import { exportOnce } from "./export.js";

export const HEAP_MB = 512;
const MOST_EDITS = 10;

/** @type {Measure} */
export const memory = {
  name: "memory",
  scales: "smallest",
  take: (trial) =>
    withTab(trial, (tab) =>
      serving(trial, async ({ child, page, editor, settle }) => {
        const { samples, idleMs } = trial.options;
        await tab.open(page);
        for (let n = 0; n < Math.min(samples, MOST_EDITS); n++) {
          await settle();
          await tab.saveToScreen(editor);
          await pause(n);
        }
        await settle();
        // The compiler goes on for a moment after the work that it was called for.
        await sleep(idleMs / 5);
        const jvm = new Jvm(child);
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
export const heap = {
  name: "heap",
  scales: "largest",
  async take(given) {
    // Without the second option, a background thread could run out of memory unnoticed.
    const javaOption = `-Xmx${HEAP_MB}m -XX:+ExitOnOutOfMemoryError`;
    const trial = { ...given, tool: galley(given.options.galley, { javaOption }) };
    const liveMb = await withTab(trial, (tab) =>
      serving(trial, async ({ child, url, page, editor, settle }) => {
        const jvm = new Jvm(child);
        if ((await jvm.maxHeapMb()) !== HEAP_MB) {
          throw new Error("the launcher ignores GALLEY_JAVA_OPTS");
        }
        await tab.open(page);
        await settle();
        await tab.saveToScreen(editor);
        await settle();
        const pages = trial.book.chapters.map(({ path }) => path);
        for (const path of [...pages, ...(trial.tool.alsoExports ?? [])]) {
          const { status } = await get(urlOf(url, path));
          if (status !== 200) throw child.failure(`answered ${status} for ${path}`);
        }
        return jvm.liveHeapMb();
      }),
    );
    await exportOnce(trial);
    return [{ name: "heap", unit: "MB", samples: [liveMb] }];
  },
};
