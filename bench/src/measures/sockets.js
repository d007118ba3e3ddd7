/** @import { Measure } from "../types.js" */

import { liveSocketUrl, openSocket, waitForMessage } from "../live-socket.js";
import { collectSamples, pauseBeforeSave } from "../samples.js";
import { withServer } from "../server.js";
import { fetchStatus } from "../tools/galley.js";
import { pollUntil, withTimeout } from "../wait.js";

export const SOCKET_COUNT = 500;

/** @type {Measure} */
export const socketsMeasure = {
  name: "sockets",
  scales: "smallest",
  take: (context) =>
    withServer(context, async ({ url, editor, waitUntilIdle }) => {
      const address = await liveSocketUrl(url, context.site.path);
      /** @type {import("ws").WebSocket[]} */
      const open = [];
      while (open.length < SOCKET_COUNT) open.push(await openSocket(address));
      await pollUntil(
        async () => (await fetchStatus(url)).clients === SOCKET_COUNT,
        `${SOCKET_COUNT} clients`,
      );
      const samples = await collectSamples(
        context.options.samples,
        context.options.budgetMs,
        async (n) => {
          await waitUntilIdle();
          await pauseBeforeSave(n);
          const { word, at } = editor.save();
          const arrivals = Promise.all(open.map((socket) => waitForMessage(socket, word)));
          return Math.max(...(await withTimeout(arrivals, `${word} on every socket`))) - at;
        },
      );
      return [{ name: "sockets", unit: "ms", samples }];
    }),
};
