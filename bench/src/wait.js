import { setTimeout as sleep } from "node:timers/promises";

/** MkDocs needs about a minute to rebuild a large book. */
export const LIMIT_MS = 180_000;

/**
 * @template T
 * @param {Promise<T>} promise
 * @param {string} what
 * @returns {Promise<T>}
 */
export function within(promise, what, limitMs = LIMIT_MS) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late(what, limitMs)), limitMs);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** @param {() => Promise<boolean>} holds @param {string} what */
export async function until(holds, what, everyMs = 25) {
  const end = performance.now() + LIMIT_MS;
  while (!(await holds())) {
    if (performance.now() > end) throw late(what, LIMIT_MS);
    await sleep(everyMs);
  }
}

/** @param {string} what @param {number} limitMs */
function late(what, limitMs) {
  return new Error(`waited ${limitMs / 1000} s for ${what}`);
}
