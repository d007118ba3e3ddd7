// Typesets formulas with KaTeX.

import katex from "katex";
import { element } from "../shared/element";
import { emit, on } from "../shared/events";
import { messageOf } from "../shared/render-error";
import type {
  Chapter,
  ChapterParser,
  Drawing,
  Formula,
  ParsedFormula,
  Typesetting,
} from "../shared/typesetter";

const NEW_COMMAND = /\\newcommand\s*(\{\s*\\[a-z]+\s*\}|\\[a-z]+)/gi;

type Macros = NonNullable<katex.KatexOptions["macros"]>;

class ChemistryMissing extends Error {}

function requireChemistry(): never {
  throw new ChemistryMissing();
}

let chemistry: Macros = { "\\ce": requireChemistry, "\\pu": requireChemistry };
/** Numbers the drawings. KaTeX draws as it parses, so there is no work to save by comparing them. */
let drawingCount = 0;

/** Draws a formula, and adds what it defines to `macros`. Throws if the TeX is wrong. */
function draw(formula: Formula, macros: Macros, typesetting: Typesetting, throwOnError = true) {
  // MathJax lets a book define a name that is taken, such as \R; KaTeX alone would refuse.
  const lenient = formula.tex.replace(NEW_COMMAND, "\\providecommand$1{}\\renewcommand$1");
  const holder = element("data", { class: "katex-src", value: formula.tex });
  const drawing: Drawing = {
    key: String(++drawingCount),
    create: () => (typesetting.includesSource ? holder : (holder.firstChild as Node)),
  };
  katex.render(lenient, holder, {
    ...typesetting.options,
    // KaTeX prints the name of a command such as \href in red, and does not throw.
    trust: ({ command }) => {
      if (typesetting.options.trust) return true;
      drawing.mistake = `${command} is not allowed`;
      return false;
    },

    displayMode: formula.isDisplay,
    macros,
    globalGroup: formula.isDefinition,
    strict: "ignore",
    throwOnError,
  });
  return drawing;
}

function startChapter({ typesetting }: Chapter): ChapterParser {
  const bookMacros: Macros = { ...chemistry, ...typesetting.macros };
  const chapterMacros: Macros = { ...bookMacros };
  let hasDefinitions = false;

  function drawInChapter(formula: Formula): Drawing {
    if (typesetting.isolatesFormulas && hasDefinitions) {
      try {
        const drawing = draw(formula, { ...bookMacros }, typesetting);
        if (formula.isDefinition) draw(formula, chapterMacros, typesetting, false);
        return drawing;
      } catch {
        // mdbook-katex fails here too, so the earlier definitions can only help.
      }
    }
    hasDefinitions ||= formula.isDefinition;
    return draw(formula, formula.isDefinition ? chapterMacros : { ...chapterMacros }, typesetting);
  }

  /** With `throw-on-error = false`, KaTeX draws what it can and colours the rest. */
  function parseLeniently(formula: Formula, mistake: string): ParsedFormula | undefined {
    if (typesetting.options.throwOnError !== false) return undefined;
    try {
      const drawing = draw(formula, { ...chapterMacros }, typesetting, false);
      return { isLinked: false, resolve: () => ({ ...drawing, mistake }) };
    } catch {
      return undefined;
    }
  }

  return {
    configuration: "",
    parse(formula) {
      try {
        const drawing = drawInChapter(formula);
        return { isLinked: false, resolve: () => drawing };
      } catch (error) {
        if (error instanceof ChemistryMissing) return { bundle: "chemistry" };
        // The full message quotes the source again, underlined in a way that few fonts can show.
        const reason = error instanceof katex.ParseError ? error.rawMessage : messageOf(error);
        return { reason, parseLeniently: () => parseLeniently(formula, reason) };
      }
    },
  };
}

on("galley:chemistry", ({ macros }) => {
  chemistry = macros;
  emit("galley:typeset", null);
});
emit("galley:typesetter", { name: "katex", typesetter: startChapter });
