const SHAPE = ":scope > :is(rect, circle, ellipse, polygon, path), :scope > g:not(.label) > path";
const LABEL = ".nodeLabel, .nodeLabel *, text, tspan";
/** From 0 for black to 255 for white. Text and ground that are closer than this are hard to read. */
const LEAST_DIFFERENCE = 90;

/** NaN for what is no solid colour. */
function lightness(colour: string): number {
  const [, red, green, blue] = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(colour) ?? [];
  return 0.299 * Number(red) + 0.587 * Number(green) + 0.114 * Number(blue);
}

/**
 * Authors give boxes a pale fill and count on the text being dark, which in a dark scheme it is
 * not. This turns such labels black or white. The drawing has to be in the page.
 */
export function keepLabelsLegible(block: Element): void {
  for (const box of block.querySelectorAll("svg :is(.node, .cluster)")) {
    const shape = box.querySelector(SHAPE);
    if (!shape) continue;
    const ground = lightness(getComputedStyle(shape).fill);
    for (const label of box.querySelectorAll<HTMLElement | SVGElement>(LABEL)) {
      const property = label instanceof SVGElement ? "fill" : "color";
      if (Math.abs(lightness(getComputedStyle(label)[property]) - ground) < LEAST_DIFFERENCE) {
        label.style.setProperty(property, ground > 128 ? "#000" : "#fff", "important");
      }
    }
  }
}
