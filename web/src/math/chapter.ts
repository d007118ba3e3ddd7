import { createRenderError, messageOf, type RenderOutcome } from "../shared/render-error";
import type {
  ChapterParser,
  Drawing,
  Formula,
  ParsedFormula,
  TexFailure,
  Typesetter,
} from "../shared/typesetter";
import { requestBundle } from "./bundle-loader";
import type { MathSettings } from "./settings";

const DEFINITION =
  /\\(?:[gex]?def|(?:re)?new(?:command|environment)|providecommand|let|global|definecolor|Declare[a-zA-Z]+|Newextarrow|(?:new|use)tagform|mathtoolsset|(?:begin|end)group)(?![a-zA-Z])/;

interface PageFormula extends Formula {
  element: HTMLElement;
}

/** What an element shows, and what that was made from. */
interface Shown {
  settings: MathSettings;
  /** The typesetter's configuration and the definitions that were in force. */
  preamble: string;
  key: string;
  isLinked: boolean;
  mistake: string | undefined;
}

const shown = new WeakMap<Element, Shown>();

/**
 * Brings the formulas of one chapter up to date, and leaves alone those that would look the same.
 * Returns undefined if a formula has to wait for a bundle.
 */
export function typesetChapter(
  elements: HTMLElement[],
  idPrefix: string,
  settings: MathSettings,
  typesetters: Map<string, Typesetter>,
): RenderOutcome[] | undefined {
  const formulas = elements.flatMap(formulaIn);
  const chapter = { idPrefix, formulas, typesetting: settings.typesetting };
  // A page that is a program may ask for a typesetter that the book's settings do not name.
  const ownChoice = [...typesetters.keys()].filter((name) => !settings.typesetters.includes(name));
  const parsers = new Map(
    [...ownChoice, ...settings.typesetters].map((name) => [name, typesetters.get(name)?.(chapter)]),
  );
  let preamble = [...parsers.values()].map((parser) => parser?.configuration).join("");
  let isComplete = true;
  const due: [PageFormula, ParsedFormula, string][] = [];
  for (const formula of formulas) {
    if (formula.isDefinition || !isCurrent(formula.element, settings, preamble)) {
      const parsed = parse(formula, parsers);
      if (parsed) due.push([formula, parsed, preamble]);
      else isComplete = false;
    }
    if (formula.isDefinition) preamble += formula.tex;
  }
  for (const [formula, parsed, preamble] of due) {
    const { key, mistake } = show(formula, parsed);
    shown.set(formula.element, { settings, preamble, key, mistake, isLinked: parsed.isLinked });
  }
  return isComplete ? formulas.map(outcomeOf) : undefined;
}

/** A live update replaces the content of a changed formula with its TeX source as plain text. */
function showsSource(element: Element): boolean {
  return element.childElementCount === 0;
}

function formulaIn(element: HTMLElement): PageFormula[] {
  const tex = showsSource(element) ? element.textContent : element.dataset.tex;
  if (!tex?.trim()) return [];
  // These classes keep a book's own copy of MathJax, of any version, away from the formula.
  if (showsSource(element)) element.classList.add("tex2jax_ignore", "mathjax_ignore");
  const isDisplay = element.classList.contains("math-display");
  return [{ element, tex, isDisplay, isDefinition: DEFINITION.test(tex) }];
}

function isCurrent(element: Element, settings: MathSettings, preamble: string): boolean {
  const before = showsSource(element) ? undefined : shown.get(element);
  return (
    before?.settings === settings &&
    before.preamble === preamble &&
    !before.isLinked &&
    !before.mistake
  );
}

/** Offers a formula to each typesetter in turn. Returns undefined if it has to wait for a bundle. */
function parse(
  formula: Formula,
  parsers: Map<string, ChapterParser | undefined>,
): ParsedFormula | undefined {
  const failures = new Map<string, TexFailure>();
  let parsed: ParsedFormula | undefined;
  let missing = "";
  for (const [name, parser] of parsers) {
    // Every typesetter reads a definition, because a later formula may fall to any of them.
    if (parsed && !(parser && formula.isDefinition)) break;
    const result = parser?.parse(formula) ?? { bundle: name };
    if ("resolve" in result) parsed ??= result;
    else if ("reason" in result) failures.set(name, result);
    else if (!parsed && requestBundle(result.bundle)) return undefined;
    else missing ||= result.bundle;
  }
  if (parsed) return parsed;
  // MathJax knows more commands, so its complaint is more likely to name the author's mistake.
  const ranked = ["mathjax", "katex"].flatMap((name) => failures.get(name) ?? []);
  for (const failure of ranked) parsed ??= failure.parseLeniently();
  const mistake = ranked[0]?.reason ?? `Cannot load the script for ${missing}`;
  return parsed ?? { isLinked: false, resolve: () => errorDrawing(formula, mistake) };
}

function errorDrawing({ tex }: Formula, mistake: string): Drawing {
  return { key: `${mistake}\n${tex}`, create: () => createRenderError(tex, mistake), mistake };
}

function show(formula: PageFormula, parsed: ParsedFormula): Drawing {
  const { element } = formula;
  let drawing: Drawing;
  try {
    drawing = parsed.resolve();
    if (showsSource(element) || shown.get(element)?.key !== drawing.key) {
      element.replaceChildren(drawing.create());
    }
  } catch (error) {
    drawing = errorDrawing(formula, messageOf(error));
    element.replaceChildren(drawing.create());
  }
  // The source is kept in an attribute, so that a clone of the formula has the source too.
  element.dataset.tex = formula.tex;
  return drawing;
}

function outcomeOf({ element, tex }: PageFormula): RenderOutcome {
  const reason = shown.get(element)?.mistake;
  return { element, source: tex, failure: reason ? { reason, line: 0 } : undefined };
}
