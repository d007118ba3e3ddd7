import { writeFileSync } from "node:fs";
import { constants } from "node:os";
import { refuseChildren, stopChildren } from "./child.js";
import { parseOptions, USAGE } from "./options.js";
import { messageOf, race } from "./race.js";
import { markdown } from "./report.js";

/**
 * The exit status, once a signal has come.
 * @type {number | undefined}
 */
let interrupted;

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, async () => {
    interrupted = 128 + constants.signals[signal];
    refuseChildren();
    await stopChildren();
    process.exit(interrupted);
  });
}

/** @param {string} line */
function say(line) {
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
  const { report, taken } = await race(options, say);
  if (interrupted) return interrupted;
  await print(markdown(report));
  if (options.json) writeFileSync(options.json, `${JSON.stringify(report, null, 2)}\n`);
  console.error(`\nbench: ${taken} passed, ${report.failed.length} failed`);
  return report.failed.length > 0 || taken === 0 ? 1 : 0;
}

const status = await main(process.argv.slice(2)).catch((error) => {
  if (!interrupted) console.error(`bench/run: error: ${messageOf(error)} (see --help)`);
  return 2;
});
await stopChildren();
// A wait that a failure cut short may still have its timer.
process.exit(interrupted ?? status);
