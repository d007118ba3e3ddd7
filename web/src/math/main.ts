// Keeps the page's formulas typeset, with the bundles `katex` and `mathjax`. The book's settings say
// which of the two tries a formula first. The other is loaded only if the first cannot set a formula.

import { emit, on } from "../shared/events";
import { isOriginal } from "../shared/render-error";
import type { Typesetter } from "../shared/typesetter";
import { typesetChapter } from "./chapter";
import { adaptOwnCopies } from "./own-copies";
import { currentSettings } from "./settings";
import { markFormulasInTitles } from "./titles";

const typesetters = new Map<string, Typesetter>();

/** The page's formulas, by the id of their chapter on the print page. */
function formulasByChapter(): Map<string, HTMLElement[]> {
  const chapters = new Map<string, HTMLElement[]>();
  const all = [...document.querySelectorAll<HTMLElement>(".math-inline, .math-display")];
  // Copies come last, because a list of headings may precede the macros that the headings use.
  for (const formula of [...all.filter(isOriginal), ...all.filter((each) => !isOriginal(each))]) {
    const id = formula.closest(".print-chapter")?.id ?? "";
    const formulas = chapters.get(id) ?? [];
    formulas.push(formula);
    chapters.set(id, formulas);
  }
  return chapters;
}

function typesetAll(): void {
  const settings = currentSettings();
  if (settings.titleFormula) markFormulasInTitles(settings.titleFormula);
  const chapters = [...formulasByChapter()].map(([id, formulas]) =>
    typesetChapter(formulas, id && `${id}-`, settings, typesetters),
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
on("galley:contents", typesetAll);
on("galley:scripts", typesetAll);
on("galley:typeset", typesetAll);
if (document.readyState === "complete") adaptOwnCopies();
else document.addEventListener("DOMContentLoaded", adaptOwnCopies);
