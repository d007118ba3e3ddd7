import hljs from "highlight.js";

const LANGUAGE_IDS = hljs.listLanguages().filter((id) => id !== "plaintext");

/**
 * Maps each lowercase language name and alias to the grammars that the language needs: those of the
 * languages that it embeds, then its own.
 *
 * @returns {Map<string, string[]>}
 */
export function grammarsByName() {
  const names = new Map();
  for (const id of LANGUAGE_IDS) {
    const language = hljs.getLanguage(id);
    const grammars = [...collectGrammars(id, new Set())].reverse();
    for (const name of [id, ...(language?.aliases ?? [])]) {
      // A few aliases belong to two languages. The language that highlight.js picks gets the alias.
      if (hljs.getLanguage(name) === language) names.set(name.toLowerCase(), grammars);
    }
  }
  return names;
}

/**
 * Adds a grammar to `found`, with every grammar that it embeds directly or indirectly.
 * @param {string} id
 * @param {Set<string>} found
 */
function collectGrammars(id, found) {
  if (found.has(id) || !LANGUAGE_IDS.includes(id)) return found;
  found.add(id);
  // Modes refer to each other in cycles. Iterating over a set visits each mode once, including the
  // modes that are added during the loop.
  const modes = new Set(/** @type {object[]} */ ([hljs.getLanguage(id)]));
  for (const mode of modes) {
    for (const [key, value] of Object.entries(mode)) {
      if (key === "subLanguage") for (const name of [value].flat()) collectGrammars(name, found);
      else if (value && typeof value === "object") modes.add(value);
    }
  }
  return found;
}

/**
 * Resolves the entry point `grammar:ID` to a script that hands that grammar to the highlighter.
 *
 * @type {import("esbuild").Plugin}
 */
export const grammarEntryPlugin = {
  name: "grammar",
  setup(build) {
    build.onResolve({ filter: /^grammar:/ }, ({ path }) => ({
      namespace: "grammar",
      path: path.slice("grammar:".length),
    }));
    build.onLoad({ filter: /./, namespace: "grammar" }, ({ path }) => ({
      resolveDir: process.cwd(),
      contents: `
        import define from "highlight.js/lib/languages/${path}";
        import { emit } from "./src/shared/events.ts";
        emit("galley:grammar", { name: "${path}", define });`,
    }));
  },
};
