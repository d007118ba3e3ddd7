/** Opens the `<details>` and tabs that hide an element, as the browser's own find does. */
export function reveal(element: Element): void {
  for (let above: Element | null = element; above; above = above.parentElement) {
    if (above instanceof HTMLDetailsElement && above !== element) above.open = true;
    else if (above instanceof HTMLElement && above.popover) above.togglePopover(true);
    else if (above.hasAttribute("hidden"))
      above.dispatchEvent(new Event("beforematch", { bubbles: true }));
  }
}
