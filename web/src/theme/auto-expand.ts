// Opens a closed <details> or a hidden tab when a link leads into it, and opens every <details> for
// printing.

import { delegateClick } from "../shared/decorate";
import { onPrintingChange } from "../shared/printing";
import { reveal } from "../shared/reveal";

function revealTarget(): void {
  const target = fragmentTarget(location.hash);
  if (!target?.parentElement?.closest(".tab[hidden], details:not([open])")) return;
  reveal(target);
  target.scrollIntoView();
}

/** The element that a URL's fragment names. */
export function fragmentTarget(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return document.getElementById(hash.slice(1));
  }
}

export function initAutoExpand(): void {
  revealTarget();
  addEventListener("hashchange", revealTarget);
  delegateClick(".print-button", () => print());

  let opened: HTMLDetailsElement[] = [];
  onPrintingChange((printing) => {
    if (printing) opened = [...document.querySelectorAll("details")].filter(({ open }) => !open);
    for (const details of opened) details.open = printing;
  });
}
