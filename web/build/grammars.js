import hljs from "highlight.js";

const IDS = hljs.listLanguages().filter((id) => id !== "plaintext");

/**
 * Maps each lowercase language name and alias to the grammars it needs, its own last.
 *
 * @returns {Map<string, string[]>}
 */
export function grammarsByName() {
  const names = new Map();
  for (const id of IDS) {
    const language = hljs.getLanguage(id);
    const grammars = [...withEmbedded(id, new Set())].reverse();
    for (const name of [id, ...(language?.aliases ?? [])]) {
      // A few aliases are claimed twice; highlight.js decides who has them.
      if (hljs.getLanguage(name) === language) names.set(name.toLowerCase(), grammars);
    }
  }
  return names;
}

/**
 * @param {string} id
 * @param {Set<string>} found
 */
function withEmbedded(id, found) {
  if (found.has(id) || !IDS.includes(id)) return found;
  found.add(id);
  // Modes refer to each other in cycles; a set visits each once, also those added meanwhile.
  const modes = new Set(/** @type {object[]} */ ([hljs.getLanguage(id)]));
  for (const mode of modes) {
    for (const [key, value] of Object.entries(mode)) {
      if (key === "subLanguage") for (const name of [value].flat()) withEmbedded(name, found);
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
export const grammarEntries = {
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
