// Turns each `(1)` in a block into a button. A button holds the text that it stands for, so the
// block's text does not change.

import { element } from "../shared/element";

export const MARKER = "button.annotation-marker";

const IN_PROSE = /\((\d+)\)/g;
/** With an exclamation mark, a marker takes the place of its whole comment. */
const IN_COMMENT = /^.*\((\d+)\)!.*$|\((\d+)\)/g;
/** For the languages and the comments that the highlighter does not know. */
const IN_OTHER_CODE = /(?<!\S)(?:#|\/\/|--|;|%) ?\((\d+)\)!?/g;

function patternFor(parent: Element): RegExp | undefined {
  if (parent.closest(`${MARKER}, .math, .mermaid, .hljs-string, script, style`)) return undefined;
  if (parent.closest("pre")) return parent.closest(".hljs-comment") ? IN_COMMENT : IN_OTHER_CODE;
  return parent.closest("code, a") ? undefined : IN_PROSE;
}

/** Adds the markers that `block` lacks, for the numbers up to `count`. */
export function addMarkers(block: Element, count: number): void {
  const texts: Text[] = [];
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const pattern = text.data.includes("(") && text.parentElement && patternFor(text.parentElement);
    const parts: (Node | string)[] = [];
    let end = 0;
    for (const match of pattern ? text.data.matchAll(pattern) : []) {
      const number = Number(match[1] ?? match[2]);
      if (number < 1 || number > count) continue;
      parts.push(text.data.slice(end, match.index), createMarker(number, match[0]));
      end = match.index + match[0].length;
    }
    // A live update would write into a text node that was only split, so the node is replaced.
    if (end > 0) text.replaceWith(...parts, text.data.slice(end));
  }
}

function createMarker(number: number, source: string): HTMLElement {
  const attributes = {
    type: "button",
    class: "annotation-marker",
    "data-number": String(number),
    "aria-label": `(${number})`,
  };
  return element("button", attributes, element("span", {}, source));
}
