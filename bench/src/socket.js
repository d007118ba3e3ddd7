import { once } from "node:events";
import { WebSocket } from "ws";
import { get, urlOf } from "./http.js";
import { within } from "./wait.js";

/**
 * Loads a page of Galley's, and gives the URL that its live client would connect to.
 * @param {string} url
 * @param {string} path
 */
export async function socketUrl(url, path) {
  const html = (await get(urlOf(url, path))).body.toString();
  const tag = /<script data-galley-live[^>]*>/.exec(html)?.[0];
  if (!tag) throw new Error(`${path} has no live client`);
  const socket = new URL("__galley/live", url.replace("http", "ws"));
  for (const [, name = "", value = ""] of tag.matchAll(/data-(\w+)="([^"]*)"/g)) {
    socket.searchParams.set(name, value);
  }
  return socket;
}

/** @param {URL} url */
export async function connect(url) {
  const socket = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
  // An error is followed by a close, which is what a wait reports.
  socket.on("error", () => {});
  await within(once(socket, "open"), "a socket to open");
  return socket;
}

/**
 * When a message with this word came. Call it in the same turn as the save.
 * @param {WebSocket} socket
 * @param {string} word
 * @returns {Promise<number>}
 */
export function arrival(socket, word) {
  return new Promise((resolve, reject) => {
    const closed = () => reject(new Error(`a socket was closed before it had ${word}`));
    const received = (/** @type {Buffer} */ message) => {
      if (!message.includes(word)) return;
      socket.off("message", received).off("close", closed);
      resolve(Date.now());
    };
    if (socket.readyState !== WebSocket.OPEN) closed();
    socket.on("message", received).on("close", closed);
  });
}
