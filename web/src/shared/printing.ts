const printMedia = matchMedia("print");

/**
 * Calls `listener` with true when printing starts and with false when it ends. The browser captures
 * the page as soon as the first call returns, so asynchronous changes are not printed.
 */
export function onPrintingChange(listener: (printing: boolean) => void): void {
  let printing = false;
  const set = (value: boolean) => {
    if (value === printing) return;
    printing = value;
    listener(value);
  };
  addEventListener("beforeprint", () => set(true));
  addEventListener("afterprint", () => set(false));
  // Tools that make a PDF may switch the media type without firing the print events.
  printMedia.addEventListener("change", ({ matches }) => set(matches));
  set(printMedia.matches);
}
