// Galley's highlight.js, and the builds of it that a book's scripts bring. A grammar runs in the
// build that it was registered with, because the versions of highlight.js differ in their syntax.

import core from "highlight.js/lib/core";

export type Engine = typeof core;

declare global {
  interface Window {
    /** As in mdBook, for books whose scripts register a language. */
    hljs: Engine;
  }
}

/** Grammars that were written for version 10, which mdBook has, may call `requireLanguage`. */
export const builtIn: Engine = Object.assign(core, { requireLanguage: core.getLanguage });

/** The latest build comes first, so that a book's grammar wins over Galley's. */
const engines: Engine[] = [];

/** Sets the global `hljs`, and calls `prepare` with each build that the global ever holds. */
export function provideGlobal(prepare: (engine: Engine) => void): void {
  const adopt = (engine: Engine | undefined) => {
    if (typeof engine?.getLanguage !== "function" || engines.includes(engine)) return;
    engines.unshift(engine);
    prepare(engine);
  };
  // A script in head.hbs runs before this one.
  const earlier = window.hljs;
  let current = builtIn;
  adopt(builtIn);
  adopt(earlier);
  const watched = Reflect.defineProperty(window, "hljs", {
    configurable: true,
    get: () => current,
    set(engine: Engine) {
      current = engine;
      adopt(engine);
    },
  });
  // The global cannot be watched if an earlier script has declared it with `var`.
  if (!watched) window.hljs = builtIn;
  document.addEventListener("load", () => adopt(window.hljs), { capture: true });
}

export function engineFor(language: string): Engine | undefined {
  return engines.find((engine) => engine.getLanguage(language));
}

/** The highlighted HTML, or undefined if the grammar is faulty. */
export function highlightSource(
  engine: Engine,
  language: string,
  source: string,
): string | undefined {
  try {
    return Number.parseInt(engine.versionString, 10) >= 11
      ? engine.highlight(source, { language, ignoreIllegals: true }).value
      : engine.highlight(language, source, true).value;
  } catch (error) {
    console.error(`Cannot highlight ${language}:`, error);
    return undefined;
  }
}
