/** @import { Measure } from "../types.js" */
import { collectSamples } from "../samples.js";
import { withServer } from "../server.js";

/** @type {Measure} */
export const startMeasure = {
  name: "start",
  scales: "each",
  includesRivals: true,
  async take(context) {
    const { runs, budgetMs } = context.options;
    const samples = await collectSamples(runs, budgetMs, () =>
      withServer(context, async ({ startMs }) => startMs),
    );
    return [{ name: "start", unit: "ms", samples }];
  },
};
