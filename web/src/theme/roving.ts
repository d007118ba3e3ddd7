/** Moves the focus along a row or column of controls by the arrow, Home and End keys. */
export function rove(
  event: KeyboardEvent,
  controls: HTMLElement[],
  [back, forward]: [string, string],
): HTMLElement | undefined {
  const at = controls.indexOf(event.target as HTMLElement);
  const to = { [back]: at - 1, [forward]: (at + 1) % controls.length, Home: 0, End: -1 }[event.key];
  if (to === undefined || isModified(event)) return undefined;
  event.preventDefault();
  const next = controls.at(to);
  next?.focus();
  return next;
}

/** The keys that point back and forward along a line of text. */
export function inlineKeys(within: Element): [string, string] {
  return getComputedStyle(within).direction === "rtl"
    ? ["ArrowRight", "ArrowLeft"]
    : ["ArrowLeft", "ArrowRight"];
}

export function isModified(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}
