/** The keys of the open dialog. The arrows move the focus itself, so results are plain links. */
export function steer(dialog: HTMLDialogElement, field: HTMLInputElement, list: Element): void {
  dialog.addEventListener("keydown", (event) => {
    // These keys are choosing a Chinese or Japanese word.
    if (event.isComposing) return;
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (step !== 0) {
      const stops: HTMLElement[] = [field, ...list.querySelectorAll("a")];
      const here = Math.max(0, stops.indexOf(event.target as HTMLElement));
      stops.at((here + step) % stops.length)?.focus();
      event.preventDefault();
    } else if (event.key === "Escape") {
      // A search field would take it to clear itself.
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
