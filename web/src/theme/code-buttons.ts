// The buttons in the corner of a code block. They hold no text, so the block's text stays its code.

import { decorateAll } from "../shared/decorate";
import { element } from "../shared/element";
import { createCopyButton } from "./copy-button";

const REVEALED_ATTRIBUTE = "data-revealed";
const NOT_CODE = ".prompt_, [data-galley-line=removed]";
const REVEAL_LABEL = "Show hidden lines";

/**
 * The text that selecting the block would give: no hidden or removed lines, and no shell prompts.
 */
function copyableText(pre: Element): string {
  const code = pre.querySelector(":scope > code")?.cloneNode(true) as Element | undefined;
  const unselectable = pre.hasAttribute(REVEALED_ATTRIBUTE) ? NOT_CODE : `${NOT_CODE}, .boring`;
  for (const part of code?.querySelectorAll(unselectable) ?? []) part.remove();
  // With its last line break, a command pasted into a terminal would run at once.
  return code?.textContent.replace(/\n$/, "") ?? "";
}

function revealButton(pre: Element): HTMLElement {
  const button = element("button", {
    type: "button",
    class: "reveal-button",
    title: REVEAL_LABEL,
    "aria-label": REVEAL_LABEL,
    "aria-pressed": String(pre.hasAttribute(REVEALED_ATTRIBUTE)),
  });
  button.addEventListener("click", () => {
    button.ariaPressed = String(pre.toggleAttribute(REVEALED_ATTRIBUTE));
  });
  return button;
}

function decorate(pre: HTMLElement): void {
  let buttons = pre.querySelector(":scope > .buttons");
  if (!pre.querySelector(":scope > code")) {
    buttons?.remove();
    return;
  }
  if (!buttons) {
    const copy = createCopyButton(() => copyableText(pre));
    buttons = pre.appendChild(element("span", { class: "buttons" }, copy));
  }
  const reveal = buttons.querySelector(".reveal-button");
  if (!pre.querySelector(".boring")) reveal?.remove();
  else if (!reveal) buttons.append(revealButton(pre));
}

export function initCodeButtons(): void {
  decorateAll("pre", decorate);
}
