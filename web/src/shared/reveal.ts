/** Opens the `<details>` and tabs around an element, as the browser's own find does. */
export function reveal(element: Element): void {
  for (let above = element.parentElement; above; above = above.parentElement) {
    if (above instanceof HTMLDetailsElement) above.open = true;
    else if (above.hidden) above.dispatchEvent(new Event("beforematch", { bubbles: true }));
  }
}
