/** @import { Measure } from "../types.js" */
import { series } from "../samples.js";
import { serving } from "../server.js";

/** @type {Measure} */
export const start = {
  name: "start",
  scales: "each",
  race: true,
  async take(trial) {
    const { runs, budgetMs } = trial.options;
    const samples = await series(runs, budgetMs, () =>
      serving(trial, async ({ startMs }) => startMs),
    );
    return [{ name: "start", unit: "ms", samples }];
  },
};
