// Colours code blocks. Each grammar is a script of its own, which loads after this one.

import hljs from "highlight.js/lib/core";
import { on } from "../shared/events";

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

function languageOf(code: Element): string | undefined {
  const name = /(?:^|\s)language-([^\s,]+)/.exec(code.className)?.[1];
  return name && hljs.getLanguage(name) ? name : undefined;
}

function highlight(code: Element): void {
  const last = highlighted.get(code);
  // Markup that the author wrote inside the code would be lost.
  if (!last && code.childElementCount > 0) return;

  const language = languageOf(code);
  const source = code.textContent;
  if (!language) {
    if (highlighted.delete(code)) code.textContent = source;
    return;
  }
  const current =
    last?.language === language && last.source === source && last.tokens === code.childElementCount;
  if (current) return;

  code.innerHTML = hljs.highlight(source, { language, ignoreIllegals: true }).value;
  code.classList.add("hljs");
  highlighted.set(code, { language, source, tokens: code.childElementCount });
}

function highlightWithin(scope: ParentNode): void {
  for (const code of scope.querySelectorAll("pre > code")) highlight(code);
}

window.hljs = hljs;

// Grammars embed each other, so a new one is not used until the rest have loaded.
on("galley:grammar", ({ name, define }) => hljs.registerLanguage(name, define));
on("galley:scripts", () => highlightWithin(document));
on("galley:updated", ({ blocks }) => blocks.forEach(highlightWithin));
document.addEventListener("DOMContentLoaded", () => highlightWithin(document));
