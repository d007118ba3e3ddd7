/** @import { Measure } from "../types.js" */
import { pause, series } from "../samples.js";
import { serving } from "../server.js";
import { arrival, connect, socketUrl } from "../socket.js";
import { status } from "../tools/galley.js";
import { until, within } from "../wait.js";

export const SOCKETS = 500;

/** @type {Measure} */
export const sockets = {
  name: "sockets",
  scales: "smallest",
  take: (trial) =>
    serving(trial, async ({ url, editor, settle }) => {
      const address = await socketUrl(url, trial.site.path);
      /** @type {import("ws").WebSocket[]} */
      const open = [];
      while (open.length < SOCKETS) open.push(await connect(address));
      await until(async () => (await status(url)).clients === SOCKETS, `${SOCKETS} clients`);
      const samples = await series(trial.options.samples, trial.options.budgetMs, async (n) => {
        await settle();
        await pause(n);
        const { word, at } = editor.save();
        const arrivals = Promise.all(open.map((socket) => arrival(socket, word)));
        return Math.max(...(await within(arrivals, `${word} on every socket`))) - at;
      });
      return [{ name: "sockets", unit: "ms", samples }];
    }),
};
