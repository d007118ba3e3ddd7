// Stands in for `MathJax.Hub` of MathJax 2, which a book's scripts call because mdBook loads that
// version. It collects their configuration for the bundle `mathjax`. A book that has loaded its own
// copy of MathJax keeps that copy's object.

import { element } from "../shared/element";
import { emit, on } from "../shared/events";

type Options = Record<string, unknown>;

const executedBlocks = new WeakSet<Element>();

function isTable(value: unknown): value is Options {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function merge(target: Options, source: Options): void {
  for (const [key, value] of Object.entries(source)) {
    const existing = target[key];
    if (isTable(existing) && isTable(value)) merge(existing, value);
    else target[key] = value;
  }
}

function typeset(): void {
  emit("galley:typeset", null);
}

/** MathJax 2's start-up signals and extension files do not exist here, so their hooks never run. */
function ignore(): void {}

function createHub(): object {
  const config: Options = {};
  return {
    config,
    Config(options: Options): void {
      merge(config, options);
      typeset();
    },
    Queue(...callbacks: unknown[]): void {
      typeset();
      for (const callback of callbacks) if (typeof callback === "function") callback();
    },
    Typeset: typeset,
    Configured: ignore,
    Register: { StartupHook: ignore, MessageHook: ignore, LoadHook: ignore },
  };
}

function runConfigBlocks(): void {
  for (const block of document.querySelectorAll("script[type='text/x-mathjax-config']")) {
    if (executedBlocks.has(block)) continue;
    executedBlocks.add(block);
    document.head.appendChild(element("script", {}, block.textContent)).remove();
  }
}

const global = window as { MathJax?: Options };
if (!global.MathJax?.version && !global.MathJax?.Hub) {
  global.MathJax = Object.assign(global.MathJax ?? {}, { Hub: createHub() });
  runConfigBlocks();
  on("galley:updated", runConfigBlocks);
}
