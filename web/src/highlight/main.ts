// Colours code blocks. Each grammar is a script of its own, which loads after this one.

import hljs from "highlight.js/lib/core";
import { on } from "../shared/events";
import { splitLines } from "./lines";

declare global {
  interface Window {
    /** As in mdBook, for books whose scripts register a language. */
    hljs: typeof hljs;
  }
}

interface Highlighted {
  language: string;
  source: string;
  tokens: number;
}

const highlighted = new WeakMap<Element, Highlighted>();
const libraryHighlight = hljs.highlightElement;

function languageOf(code: Element): string | undefined {
  const name = /(?:^|\s)language-([^\s,]+)/.exec(code.className)?.[1];
  return name && hljs.getLanguage(name) ? name : undefined;
}

/** The elements that hold the text: one for each line if the server marked any, else the code. */
function holdersOf(code: Element): Element[] {
  const lines = [...code.querySelectorAll(":scope > .line")];
  return lines.length > 0 && lines.length === code.childNodes.length ? lines : [code];
}

function countTokens(holders: Element[]): number {
  return holders.reduce((sum, holder) => sum + holder.childElementCount, 0);
}

function highlight(code: HTMLElement): void {
  const last = highlighted.get(code);
  const holders = holdersOf(code);
  // Markup that the author wrote inside the code would be lost.
  if (!last && countTokens(holders) > 0) return;

  const language = languageOf(code);
  const source = code.textContent;
  if (!language) {
    if (!highlighted.delete(code)) return;
    for (const holder of holders.filter(hasText)) holder.replaceChildren(holder.textContent);
    return;
  }
  const tokens = countTokens(holders);
  if (last?.language === language && last.source === source && last.tokens === tokens) return;

  const html = hljs.highlight(source, { language, ignoreIllegals: true }).value;
  const parts = holders[0] === code ? [html] : splitLines(html);
  holders.forEach((holder, index) => {
    if (hasText(holder)) holder.innerHTML = parts[index] ?? "";
  });
  code.classList.add("hljs");
  highlighted.set(code, { language, source, tokens: countTokens(holders) });
}

/** Blank text has no colours, and the live patch counts on its node staying. */
function hasText(holder: Element): boolean {
  return holder.textContent.trim() !== "";
}

function highlightWithin(scope: ParentNode): void {
  for (const code of scope.querySelectorAll<HTMLElement>("pre > code")) highlight(code);
}

function highlightPage(): void {
  highlightWithin(document);
}

function highlightAny(element: HTMLElement): void {
  if (element.matches("pre > code")) highlight(element);
  else libraryHighlight(element);
}

// Books' scripts call these, and the library's own would undo line numbers and hidden lines.
window.hljs = Object.assign(hljs, {
  highlightAll: highlightPage,
  initHighlighting: highlightPage,
  initHighlightingOnLoad: highlightPage,
  highlightElement: highlightAny,
  highlightBlock: highlightAny,
});

// Grammars embed each other, so a new one is not used until the rest have loaded.
on("galley:grammar", ({ name, define }) => hljs.registerLanguage(name, define));
on("galley:scripts", highlightPage);
on("galley:updated", ({ blocks }) => blocks.forEach(highlightWithin));
document.addEventListener("DOMContentLoaded", highlightPage);
