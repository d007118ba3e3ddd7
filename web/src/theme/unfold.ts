// Opens what is folded away when it is needed: for a link that leads into it, and on paper.

import { onClick } from "../shared/decorate";
import { onPrinting } from "../shared/printing";
import { reveal } from "../shared/reveal";

function revealTarget(): void {
  const target = elementAt(location.hash);
  if (!target?.parentElement?.closest(".tab[hidden], details:not([open])")) return;
  reveal(target);
  target.scrollIntoView();
}

/** The element that a URL's fragment names. */
export function elementAt(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return document.getElementById(hash.slice(1));
  }
}

export function startUnfolding(): void {
  revealTarget();
  addEventListener("hashchange", revealTarget);
  onClick(".print-button", () => print());

  let opened: HTMLDetailsElement[] = [];
  onPrinting((printing) => {
    if (printing) opened = [...document.querySelectorAll("details")].filter(({ open }) => !open);
    for (const details of opened) details.open = printing;
  });
}
