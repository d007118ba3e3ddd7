// Opens a closed <details> or a hidden tab when a link leads into it, and opens every <details> for
// printing.

import { delegateClick } from "../shared/decorate";
import { onPrintingChange } from "../shared/printing";
import { reveal } from "../shared/reveal";

function revealTarget(): void {
  const target = fragmentTarget(location.hash);
  if (!target?.matches(".tab[hidden], :is(.tab[hidden], details:not([open])) *")) return;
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

  let opened: [HTMLDetailsElement, string | null][] = [];
  onPrintingChange((printing) => {
    if (printing) {
      const closed = [...document.querySelectorAll("details")].filter(({ open }) => !open);
      opened = closed.map((details) => [details, details.getAttribute("name")]);
    }
    for (const [details, group] of opened) {
      // Of the <details> that share a name, only one can be open.
      details.removeAttribute("name");
      details.open = printing;
      if (!printing && group !== null) details.setAttribute("name", group);
    }
  });
}
