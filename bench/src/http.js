import { once } from "node:events";
import { get as request } from "node:http";
import { createServer } from "node:net";
import { buffer } from "node:stream/consumers";
import { TIMEOUT_MS } from "./wait.js";

export const HOST = "127.0.0.1";

/**
 * Uses less CPU than `fetch`, which matters while a starting server shares the cores. Follows no
 * redirects, and keeps no connection alive that would count among the server's open files.
 * @param {string} url
 */
export async function httpGet(url) {
  const sent = request(url, { agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const [response] = /** @type {[import("node:http").IncomingMessage]} */ (
    await once(sent, "response")
  );
  return { status: response.statusCode, body: await buffer(response) };
}

/** @param {string} base @param {string} path */
export function urlOf(base, path) {
  return base + path.split("/").map(encodeURIComponent).join("/");
}

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}
