// Highlights code blocks. Each grammar is a separate script, which loads after this bundle.

import { on } from "../shared/events";
import { languageName } from "../shared/language";
import {
  type Engine,
  enginesFor,
  highlightSource,
  provideGlobal,
  registerLanguage,
} from "./engines";
import { splitLines } from "./lines";

/**
 * What a code element was last highlighted from, so that unchanged code is not highlighted again.
 */
interface HighlightState {
  language: string;
  engine: Engine;
  source: string;
  tokens: number;
}

const AUTHORS_MARKUP = ":scope > :not(.annotation-marker)";

const highlighted = new WeakMap<Element, HighlightState>();

/**
 * The elements that hold the code's text: the `.line` elements if the server wrote any, and
 * otherwise the code element itself.
 */
function textContainersOf(code: Element): Element[] {
  const lines = [...code.querySelectorAll(":scope > .line")];
  return lines.length > 0 && lines.length === code.childNodes.length ? lines : [code];
}

function countTokens(containers: Element[]): number {
  return containers.reduce((sum, container) => sum + container.childElementCount, 0);
}

function highlight(code: HTMLElement): void {
  const last = highlighted.get(code);
  const containers = textContainersOf(code);
  // Highlighting would discard markup that the author wrote inside the code.
  if (!last && containers.some((each) => each.querySelector(AUTHORS_MARKUP))) return;

  const language = languageName(code);
  const engine = language && enginesFor(language)[0];
  const source = code.textContent;
  if (!engine) {
    if (!highlighted.delete(code)) return;
    for (const container of containers.filter(hasText))
      container.replaceChildren(container.textContent);
    return;
  }
  const tokens = countTokens(containers);
  const sameGrammar = last?.language === language && last.engine === engine;
  if (sameGrammar && last.source === source && last.tokens === tokens) return;

  const html = highlightSource(language, source);
  if (html === undefined) return;
  const parts = containers[0] === code ? [html] : splitLines(html);
  containers.forEach((container, index) => {
    if (hasText(container)) container.innerHTML = parts[index] ?? "";
  });
  code.classList.add("hljs");
  highlighted.set(code, { language, engine, source, tokens: countTokens(containers) });
}

/**
 * Blank text needs no highlighting, and the DOM patcher relies on its text node staying in place.
 */
function hasText(container: Element): boolean {
  return container.textContent.trim() !== "";
}

function highlightWithin(scope: ParentNode): void {
  for (const code of scope.querySelectorAll<HTMLElement>(
    "pre > code, code.highlight[class*=language-]",
  ))
    highlight(code);
}

function highlightPage(): void {
  highlightWithin(document);
}

// Books' scripts call these functions. They are overridden because the versions in highlight.js
// would destroy line numbers and hidden lines.
provideGlobal((engine) => {
  const original = engine.highlightElement ?? engine.highlightBlock;
  const highlightAnyElement = (element: HTMLElement) =>
    element.matches("pre > code") ? highlight(element) : original(element);
  Object.assign(engine, {
    highlightAll: highlightPage,
    initHighlighting: highlightPage,
    initHighlightingOnLoad: highlightPage,
    highlightElement: highlightAnyElement,
    highlightBlock: highlightAnyElement,
  });
});

// Grammars embed each other, so highlighting waits until all the grammar scripts have loaded.
on("galley:grammar", ({ name, define }) => registerLanguage(name, define));
on("galley:scripts", highlightPage);
on("galley:updated", ({ blocks }) => blocks.forEach(highlightWithin));
document.addEventListener("DOMContentLoaded", highlightPage);
