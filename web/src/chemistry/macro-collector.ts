// Takes the place of KaTeX when the chemistry extension is bundled, and collects its macros.

export const macros: Record<string, string | object> = {};

export default {
  __defineMacro(name: string, body: string | object): void {
    macros[name] = body;
  },
};
