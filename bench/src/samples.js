import { setTimeout as sleep } from "node:timers/promises";

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Takes `count` samples, or stops early when the time budget is spent. Always takes at least one.
 * @param {number} count
 * @param {number} budgetMs
 * @param {(n: number) => Promise<number>} take
 */
export async function collectSamples(count, budgetMs, take) {
  const end = performance.now() + budgetMs;
  const samples = [];
  do samples.push(await take(samples.length));
  while (samples.length < count && performance.now() < end);
  return samples;
}

/**
 * Pauses before the nth save. The pauses are spread evenly over half a second, so that saves do not
 * fall in step with a watcher that polls twice a second, as Hugo's does.
 * @param {number} n
 */
export function pauseBeforeSave(n) {
  return sleep(200 + ((n * GOLDEN_RATIO) % 1) * 500);
}

/**
 * The median, and the 95th percentile by the nearest-rank method.
 * @param {number[]} samples
 */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ index) => sorted[index] ?? Number.NaN;
  const middle = (sorted.length - 1) / 2;
  return {
    median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2,
    p95: at(Math.ceil(sorted.length * 0.95) - 1),
  };
}
