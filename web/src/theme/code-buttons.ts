// The buttons in the corner of a code block. They hold no text, so the block's text stays its code.

import { decorateAll } from "../shared/decorate";
import { element } from "../shared/element";
import { label } from "../shared/labels";
import { languageName } from "../shared/language";
import { createCopyButton } from "./copy-button";
import { sessionCommands } from "./session-commands";

const REVEALED_ATTRIBUTE = "data-revealed";
const REMOVED_LINE = "[data-galley-line=removed]";
/** The highlighter marks the prompts of other languages, but takes a shell's comments for prompts. */
const OTHER_PROMPT =
  "code:not(.language-shell, .language-console, .language-shellsession) .prompt_";
const REVEAL_LABEL = label("show-hidden-lines");

/** The code on show, without hidden or removed lines. Of a session, only the commands are copied. */
function copyableText(pre: Element): string {
  const code = pre.querySelector(":scope > code")?.cloneNode(true) as Element | undefined;
  if (!code) return "";
  const remove = (selector: string) => {
    for (const part of code.querySelectorAll(selector)) part.remove();
  };
  remove(pre.hasAttribute(REVEALED_ATTRIBUTE) ? REMOVED_LINE : `${REMOVED_LINE}, .boring`);
  remove(".annotation-marker");
  const commands = sessionCommands(languageName(code) ?? "", code.textContent);
  remove(OTHER_PROMPT);
  // With its last line break, a command pasted into a terminal would run at once.
  return commands ?? code.textContent.replace(/\n$/, "");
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
