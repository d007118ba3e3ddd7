import { setTimeout as sleep } from "node:timers/promises";

/** MkDocs needs about a minute to rebuild a large book. */
export const TIMEOUT_MS = 180_000;

/**
 * @template T
 * @param {Promise<T>} promise
 * @param {string} what
 * @returns {Promise<T>}
 */
export function withTimeout(promise, what, timeoutMs = TIMEOUT_MS) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(timeoutError(what, timeoutMs)), timeoutMs);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** @param {() => Promise<boolean>} condition @param {string} what */
export async function pollUntil(condition, what, intervalMs = 25) {
  const end = performance.now() + TIMEOUT_MS;
  while (!(await condition())) {
    if (performance.now() > end) throw timeoutError(what, TIMEOUT_MS);
    await sleep(intervalMs);
  }
}

/** @param {string} what @param {number} timeoutMs */
function timeoutError(what, timeoutMs) {
  return new Error(`waited ${timeoutMs / 1000} s for ${what}`);
}
