// Keeps the page's formulas typeset, with the bundles `katex` and `mathjax`. The book's settings say
// which of the two tries a formula first. The other is loaded only if the first cannot set a formula.

import { emit, on } from "../shared/events";
import type { Typesetter } from "../shared/typesetter";
import { typesetChapter } from "./chapter";
import { currentSettings } from "./settings";

const FORMULA = ":is(.math-inline, .math-display)";

const typesetters = new Map<string, Typesetter>();

/** The page's formulas, by the id of their chapter on the print page. */
function formulasByChapter(): Map<string, HTMLElement[]> {
  const chapters = new Map<string, HTMLElement[]>();
  // The chapter is typeset first, because the outline repeats headings that may use its macros.
  for (const selector of [`main ${FORMULA}`, `${FORMULA}:not(main *)`]) {
    for (const formula of document.querySelectorAll<HTMLElement>(selector)) {
      const id = formula.closest(".print-chapter")?.id ?? "";
      const formulas = chapters.get(id) ?? [];
      formulas.push(formula);
      chapters.set(id, formulas);
    }
  }
  return chapters;
}

function typesetAll(): void {
  const chapters = [...formulasByChapter()].map(([id, formulas]) =>
    typesetChapter(formulas, id && `${id}-`, currentSettings(), typesetters),
  );
  if (chapters.every((outcomes) => outcomes !== undefined)) {
    emit("galley:rendered", { kind: "formula", outcomes: chapters.flat() });
  }
}

on("galley:typesetter", ({ name, typesetter }) => {
  typesetters.set(name, typesetter);
  typesetAll();
});
typesetAll();
on("galley:updated", typesetAll);
on("galley:scripts", typesetAll);
on("galley:typeset", typesetAll);
