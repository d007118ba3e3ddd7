/** The flash is set by an attribute, because `class` belongs to the author. */
const FLASH_ATTRIBUTE = "data-galley-changed";
/** The length of the animation in live.css. */
const DURATION_MS = 1600;
/** Flashing more blocks than fill a few screens would tell the author nothing, and be slow. */
const MAX_FLASHED_BLOCKS = 60;

const timers = new WeakMap<Element, number>();

/** Highlights blocks briefly, to show where the page changed. */
export function flashBlocks(blocks: Element[]): void {
  for (const block of blocks.slice(0, MAX_FLASHED_BLOCKS)) {
    // The attribute alternates between two values, each with its own animation. A second flash
    // therefore restarts the animation without forcing a layout.
    block.setAttribute(FLASH_ATTRIBUTE, block.getAttribute(FLASH_ATTRIBUTE) === "" ? "again" : "");
    clearTimeout(timers.get(block));
    const timer = setTimeout(() => block.removeAttribute(FLASH_ATTRIBUTE), DURATION_MS);
    timers.set(block, timer);
  }
}
