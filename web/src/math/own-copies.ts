// Fits in with a copy of MathJax or KaTeX that a book loads itself.

import { emit } from "../shared/events";
import { currentSettings } from "./settings";

/** What MathJax 3 finds formulas with. The input for MathML gives each formula's element. */
interface MathJaxInput {
  findMath(where: unknown): { start: { node?: Node } }[];
}

interface OwnCopies {
  MathJax?: { startup?: { input?: MathJaxInput[] } };
  renderMathInElement?: (element: Element, options?: { macros?: object }) => void;
}

/** MathJax 3 would typeset the MathML that a finished formula has for screen readers. */
function skipFinishedFormulas(input: MathJaxInput): void {
  const findMath = input.findMath.bind(input);
  input.findMath = (where) =>
    findMath(where).filter(({ start }) => !start.node?.parentElement?.closest("[data-tex]"));
}

/** A book's macros for KaTeX are known only from its call of the auto-render extension. */
function adoptMacros(macros: object): void {
  const known = currentSettings().typesetting.macros;
  for (const [name, body] of Object.entries(macros)) {
    if (typeof body === "string") known[name] ??= body;
  }
  emit("galley:typeset", null);
}

/** Call this after the book's scripts have loaded, and before they start on the page. */
export function adaptOwnCopies(): void {
  const copies = window as OwnCopies;
  copies.MathJax?.startup?.input?.forEach(skipFinishedFormulas);
  const render = copies.renderMathInElement;
  if (!render) return;
  copies.renderMathInElement = (element, options) => {
    if (options?.macros) adoptMacros(options.macros);
    render(element, options);
  };
}
