import { writeFileSync } from "node:fs";
import { constants } from "node:os";
import { messageOf, runBenchmark } from "./benchmark.js";
import { forbidNewProcesses, stopAllProcesses } from "./child-process.js";
import { parseOptions, USAGE } from "./options.js";
import { formatMarkdown } from "./report.js";

/**
 * The exit status to use after an interrupting signal. Undefined until a signal arrives.
 * @type {number | undefined}
 */
let interrupted;

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, async () => {
    interrupted = 128 + constants.signals[signal];
    forbidNewProcesses();
    await stopAllProcesses();
    process.exit(interrupted);
  });
}

/** @param {string} line */
function logProgress(line) {
  if (!interrupted) console.error(`[${Math.round(process.uptime())} s] ${line}`);
}

/** @param {string} text */
function print(text) {
  return new Promise((written) => process.stdout.write(text, written));
}

/** @param {string[]} args */
async function main(args) {
  if (args.includes("--help") || args.includes("-h")) {
    await print(USAGE);
    return 0;
  }
  const options = parseOptions(args);
  const { report, passed } = await runBenchmark(options, logProgress);
  if (interrupted) return interrupted;
  await print(formatMarkdown(report));
  if (options.json) writeFileSync(options.json, `${JSON.stringify(report, null, 2)}\n`);
  console.error(`\nbench: ${passed} passed, ${report.failed.length} failed`);
  return report.failed.length > 0 || passed === 0 ? 1 : 0;
}

const status = await main(process.argv.slice(2)).catch((error) => {
  if (!interrupted) console.error(`bench/run: error: ${messageOf(error)} (see --help)`);
  return 2;
});
await stopAllProcesses();
// Exit explicitly, because a wait that a failure interrupted may have left its timer running.
process.exit(interrupted ?? status);
