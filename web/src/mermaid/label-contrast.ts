const SHAPE = ":scope > :is(rect, circle, ellipse, polygon, path), :scope > g:not(.label) > path";
const LABEL = ".nodeLabel, .nodeLabel *, text, tspan";
/** Text is hard to read if its lightness is closer than this to that of its background. */
const MIN_LIGHTNESS_DIFFERENCE = 90;

/** From 0 for black to 255 for white, or NaN if `colour` is not a solid colour. */
function lightness(colour: string): number {
  const [, red, green, blue] = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(colour) ?? [];
  return 0.299 * Number(red) + 0.587 * Number(green) + 0.114 * Number(blue);
}

/**
 * Turns labels with too little contrast black or white. Authors give boxes a pale fill and expect
 * dark text, but the text is light in a dark scheme. The diagram must already be in the page,
 * because computed styles are read.
 */
export function fixLabelContrast(block: Element): void {
  for (const box of block.querySelectorAll("svg :is(.node, .cluster)")) {
    const shape = box.querySelector(SHAPE);
    if (!shape) continue;
    const background = lightness(getComputedStyle(shape).fill);
    for (const label of box.querySelectorAll<HTMLElement | SVGElement>(LABEL)) {
      const property = label instanceof SVGElement ? "fill" : "color";
      if (
        Math.abs(lightness(getComputedStyle(label)[property]) - background) <
        MIN_LIGHTNESS_DIFFERENCE
      ) {
        label.style.setProperty(property, background > 128 ? "#000" : "#fff", "important");
      }
    }
  }
}
