import { once } from "node:events";
import { WebSocket } from "ws";
import { httpGet, urlOf } from "./http.js";
import { withTimeout } from "./wait.js";

/**
 * Loads a page from Galley, and returns the URL that the page's live client would connect to.
 * @param {string} url
 * @param {string} path
 */
export async function liveSocketUrl(url, path) {
  const html = (await httpGet(urlOf(url, path))).body.toString();
  const tag = /<script data-galley-live[^>]*>/.exec(html)?.[0];
  if (!tag) throw new Error(`${path} has no live client`);
  const socket = new URL("__galley/live", url.replace("http", "ws"));
  for (const [, name = "", value = ""] of tag.matchAll(/data-(\w+)="([^"]*)"/g)) {
    socket.searchParams.set(name, value);
  }
  return socket;
}

/** @param {URL} url */
export async function openSocket(url) {
  const socket = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
  // An error is always followed by a close event, which `waitForMessage` reports.
  socket.on("error", () => {});
  await withTimeout(once(socket, "open"), "a socket to open");
  return socket;
}

/**
 * Resolves with the time at which a message containing `word` arrives. Call this in the same turn
 * of the event loop as the save, or the message may be missed.
 * @param {WebSocket} socket
 * @param {string} word
 * @returns {Promise<number>}
 */
export function waitForMessage(socket, word) {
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
