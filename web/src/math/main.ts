// Typesets the page's formulas with KaTeX. A macro that one defines holds for those after it.

import katex from "katex";
import { on } from "../shared/events";
import { failure } from "../shared/failure";

const FORMULA = ".math-inline, .math-display";
const DEFINES = /\\(?:[gex]?def|(?:new|renew|provide)command|let|global)(?![a-z])/i;
const NEW_COMMAND = /\\newcommand\s*(\{\s*\\[a-z]+\s*\}|\\[a-z]+)/gi;

type Macros = NonNullable<katex.KatexOptions["macros"]>;

/** The definitions that were in force when each formula was typeset. */
const preambles = new WeakMap<Element, string>();

function typeset(formula: HTMLElement, tex: string, macros: Macros): void {
  // MathJax lets a book define a name that is taken, such as \R; KaTeX alone would refuse.
  const lenient = tex.replace(NEW_COMMAND, "\\providecommand$1{}\\renewcommand$1");
  try {
    katex.render(lenient, formula, {
      displayMode: formula.classList.contains("math-display"),
      macros,
      globalGroup: DEFINES.test(tex),
      strict: "ignore",
    });
  } catch (error) {
    // The full message quotes the source again, underlined in a way that few fonts can show.
    const reason = error instanceof katex.ParseError ? error.rawMessage : error;
    formula.replaceChildren(failure(tex, reason));
  }
}

function typesetAll(): void {
  const macros: Macros = {};
  let preamble = "";
  // The chapter first: the outline repeats its headings, which may use its macros.
  const scopes = [`main :is(${FORMULA})`, `:is(${FORMULA}):not(main *)`];
  for (const formula of scopes.flatMap((scope) => [
    ...document.querySelectorAll<HTMLElement>(scope),
  ])) {
    // An update that changes a formula leaves its new TeX in it as text.
    const fresh = formula.childElementCount === 0;
    const tex = fresh ? formula.textContent : formula.dataset.tex;
    if (!tex?.trim()) continue;
    const defines = DEFINES.test(tex);
    if (fresh || defines || preambles.get(formula) !== preamble) {
      typeset(formula, tex, defines ? macros : { ...macros });
      // In an attribute, so that a copy of the formula has it too.
      formula.dataset.tex = tex;
      preambles.set(formula, preamble);
    }
    if (defines) preamble += tex;
  }
}

typesetAll();
on("galley:updated", typesetAll);
