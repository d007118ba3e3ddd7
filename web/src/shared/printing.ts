const paper = matchMedia("print");

/**
 * Calls `listener` once as printing starts and once as it ends. The browser takes its picture as
 * soon as the first call returns.
 */
export function onPrinting(listener: (printing: boolean) => void): void {
  let printing = false;
  const set = (value: boolean) => {
    if (value === printing) return;
    printing = value;
    listener(value);
  };
  addEventListener("beforeprint", () => set(true));
  addEventListener("afterprint", () => set(false));
  // Tools that make a PDF may only switch the medium.
  paper.addEventListener("change", ({ matches }) => set(matches));
  set(paper.matches);
}
