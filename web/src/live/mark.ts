/** An attribute, as `class` is the author's. */
const MARK = "data-galley-changed";
/** The length of the animation in live.css. */
const DURATION_MS = 1600;
/** More marks than fill a few screens would say nothing, and be slow to draw. */
const MOST_MARKS = 60;

const timers = new WeakMap<Element, number>();

/** Draws the eye to blocks for a moment. */
export function mark(blocks: Element[]): void {
  for (const block of blocks.slice(0, MOST_MARKS)) {
    // Each value has its own animation, so a second mark starts afresh with no forced layout.
    block.setAttribute(MARK, block.getAttribute(MARK) === "" ? "again" : "");
    clearTimeout(timers.get(block));
    const timer = setTimeout(() => block.removeAttribute(MARK), DURATION_MS);
    timers.set(block, timer);
  }
}
