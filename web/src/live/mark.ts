/** An attribute, as `class` is the author's. */
const MARK = "data-galley-changed";
/** The length of the animation in live.css. */
const DURATION_MS = 1600;

const timers = new WeakMap<Element, number>();

/** Draws the eye to a block for a moment. */
export function mark(block: Element): void {
  if (block.hasAttribute(MARK)) {
    clearTimeout(timers.get(block));
    for (const animation of block.getAnimations()) animation.currentTime = 0;
  }
  block.setAttribute(MARK, "");
  const timer = setTimeout(() => block.removeAttribute(MARK), DURATION_MS);
  timers.set(block, timer);
}
