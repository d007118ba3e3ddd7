/**
 * Handles the keys of the search dialog. The arrow keys move the real focus, so that the results
 * can be plain links.
 */
export function addKeyboardNavigation(
  dialog: HTMLDialogElement,
  field: HTMLInputElement,
  list: Element,
): void {
  dialog.addEventListener("keydown", (event) => {
    // The keys belong to an input method editor, which is composing a Chinese or Japanese word.
    if (event.isComposing) return;
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (step !== 0) {
      const stops: HTMLElement[] = [field, ...list.querySelectorAll("a")];
      const here = Math.max(0, stops.indexOf(event.target as HTMLElement));
      stops.at((here + step) % stops.length)?.focus();
      event.preventDefault();
    } else if (event.key === "Escape") {
      // By default, Escape in a search field only clears the field.
      event.preventDefault();
      dialog.close();
    } else if (list.contains(event.target as Node) && isTyping(event)) {
      field.focus();
    }
  });
}

function isTyping({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return (key.length === 1 || key === "Backspace") && !ctrlKey && !metaKey;
}
