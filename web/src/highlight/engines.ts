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
const builtIn: Engine = Object.assign(core, { requireLanguage: core.getLanguage });

export const { registerLanguage } = builtIn;

/** Each build, with a copy of its functions that a book's script cannot overwrite. */
const engines = new Map<Engine, Engine>();

/** Sets the global `hljs`, and calls `prepare` with each build that the global ever holds. */
export function provideGlobal(prepare: (engine: Engine) => void): void {
  const adopt = (engine: Engine | undefined) => {
    if (typeof engine?.getLanguage !== "function" || engines.has(engine)) return;
    engines.set(engine, { ...engine });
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

/** The builds that know `language`. The latest comes first, so that a book's grammar wins. */
export function enginesFor(language: string): Engine[] {
  return [...engines.values()]
    .reverse()
    .filter((engine) => attempt(language, () => engine.getLanguage(language)));
}

/** The highlighted HTML, or undefined if every build that knows the language fails. */
export function highlightSource(language: string, source: string): string | undefined {
  for (const engine of enginesFor(language)) {
    const html = attempt(language, () =>
      Number.parseInt(engine.versionString, 10) >= 11
        ? engine.highlight(source, { language, ignoreIllegals: true }).value
        : engine.highlight(language, source, true).value,
    );
    if (html !== undefined) return html;
  }
  return undefined;
}

function attempt<Result>(language: string, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    console.error(`Cannot highlight ${language}:`, error);
    return undefined;
  }
}
