/** Moves the focus along a row or column of controls by the arrow, Home and End keys. */
export function moveRovingFocus(
  event: KeyboardEvent,
  controls: HTMLElement[],
  [back, forward]: [string, string],
): HTMLElement | undefined {
  const at = controls.indexOf(event.target as HTMLElement);
  const to = { [back]: at - 1, [forward]: (at + 1) % controls.length, Home: 0, End: -1 }[event.key];
  if (to === undefined || hasModifierKey(event)) return undefined;
  event.preventDefault();
  const next = controls.at(to);
  next?.focus();
  return next;
}

/** The arrow keys for back and forward, which depend on the text direction. */
export function horizontalArrowKeys(within: Element): [string, string] {
  return getComputedStyle(within).direction === "rtl"
    ? ["ArrowRight", "ArrowLeft"]
    : ["ArrowLeft", "ArrowRight"];
}

export function hasModifierKey(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}
