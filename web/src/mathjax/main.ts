// Typesets formulas with MathJax, as close to mdBook's MathJax 2 as the current version gets.

import { emit } from "../shared/events";
import { messageOf } from "../shared/render-error";
import type { Chapter, ChapterParser, Drawing, Formula, ParsedFormula } from "../shared/typesetter";
import { readBookConfig } from "./book-config";
import { compile, connect, createItem, draw, type MathItem, mathMlOf } from "./html-output";
import { createTexInput, extensionsFor, type TexInput } from "./tex-input";

/** MathJax 2 reads no commands inside `\text`, so it accepts text that later versions refuse. */
function compileWithPlainText(item: MathItem): void {
  const { options } = (item.inputJax as TexInput).parseOptions;
  const { internalMath } = options;
  options.internalMath = null;
  try {
    compile(item);
  } finally {
    options.internalMath = internalMath;
  }
}

function drawingOf(item: MathItem, configuration: string): Drawing {
  const mathMl = mathMlOf(item);
  const hasDeadReference = /<mrow [^<>]*href="[^"#]*#"/.test(mathMl);
  return {
    key: configuration + mathMl,
    create: () => draw(item, mathMl),
    mistake: hasDeadReference ? "No numbered equation of this chapter has that label" : undefined,
  };
}

function startChapter(chapter: Chapter): ChapterParser {
  const config = readBookConfig();
  const extensions = extensionsFor(chapter, config);
  const { input, tags } = createTexInput(chapter, config, extensions);
  const layout = config.displayAlign + config.displayIndent;
  connect(input, config);

  function parseWith(compileItem: typeof compile, formula: Formula): ParsedFormula | string {
    const item = createItem(formula, input);
    try {
      compileItem(item);
    } catch (error) {
      return messageOf(error);
    }
    return {
      isLinked: tags.isLinked,
      resolve() {
        // MathJax marks a formula that refers to a label that it has not seen yet.
        if (item.inputData.recompile) compileItem(item);
        return drawingOf(item, layout);
      },
    };
  }

  return {
    configuration: JSON.stringify([config, extensions]),
    parse(formula) {
      const parsed = parseWith(compile, formula);
      if (typeof parsed !== "string") return parsed;
      return {
        reason: parsed,
        parseLeniently() {
          const lenient = parseWith(compileWithPlainText, formula);
          return typeof lenient === "string" ? undefined : lenient;
        },
      };
    },
  };
}

function announce(): void {
  emit("galley:typesetter", { name: "mathjax", typesetter: startChapter });
}

// The book's own scripts, which may configure MathJax, run after this script.
const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
if (navigation?.domContentLoadedEventStart === 0) {
  document.addEventListener("DOMContentLoaded", announce);
} else {
  announce();
}
// A book's own copy of MathJax 2 applies its configuration later still.
addEventListener("load", () => emit("galley:typeset", null));
