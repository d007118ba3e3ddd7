// Draws the page's diagrams, in the colours of its scheme.

import { on } from "../shared/events";
import { failure } from "../shared/failure";
import { onPrinting } from "../shared/printing";
import { draw } from "./draw";
import { keepLabelsLegible } from "./labels";
import { type Look, PAPER, screenLook } from "./look";

interface Diagram {
  source: string;
  /** The source and look that `screen` was drawn from. */
  drawnFrom?: string;
  screen?: Node;
  /** A light twin of a dark drawing. Printing does not wait, so it has to be ready. */
  paper?: Node | undefined;
}

const diagrams = new WeakMap<Element, Diagram>();
let printing = false;
let work = Promise.resolve();

function show(block: Element, { screen, paper }: Diagram): void {
  const drawing = (printing && paper) || screen;
  if (drawing && block.firstChild !== drawing) block.replaceChildren(drawing);
}

/** Takes a block's text as its source. The last drawing stands in until the next is ready. */
function adopt(block: Element): Diagram | undefined {
  let diagram = diagrams.get(block);
  if (block.childElementCount === 0) {
    diagram = Object.assign(diagram ?? {}, { source: block.textContent });
    diagrams.set(block, diagram);
    // A copy of Mermaid that the book brings then leaves the block alone.
    block.setAttribute("data-processed", "true");
  }
  if (diagram) show(block, diagram);
  return diagram;
}

async function drawOrExplain(source: string, look: Look): Promise<Node> {
  try {
    return await draw(source, look);
  } catch (error) {
    return failure(source, error);
  }
}

async function redraw(found: [Element, Diagram][]): Promise<void> {
  const look = screenLook();
  const redrawn: typeof found = [];
  for (const [block, diagram] of found) {
    const from = JSON.stringify([diagram.source, look]);
    if (diagram.drawnFrom === from || !block.isConnected) continue;
    diagram.drawnFrom = from;
    diagram.screen = await drawOrExplain(diagram.source, look);
    diagram.paper = undefined;
    show(block, diagram);
    keepLabelsLegible(block);
    redrawn.push([block, diagram]);
  }
  if (!look.darkMode) return;
  for (const [block, diagram] of redrawn) {
    diagram.paper = await drawOrExplain(diagram.source, PAPER);
    show(block, diagram);
  }
}

function refresh(): void {
  const found = [...document.querySelectorAll(".mermaid")].flatMap((block) => {
    const diagram = adopt(block);
    return diagram ? [[block, diagram] as [Element, Diagram]] : [];
  });
  const due = printing ? found.filter(([, { screen }]) => !screen) : found;
  // Mermaid's settings are global, so one drawing is made at a time.
  if (due.length > 0) work = work.then(() => redraw(due)).catch(reportError);
}

refresh();
on("galley:updated", refresh);
// Whoever changes the scheme, be it the menu or a book's script, does it by this attribute.
// So does printing, which the wait lets this script hear of first.
new MutationObserver(() => setTimeout(refresh)).observe(document.documentElement, {
  attributeFilter: ["class"],
});
onPrinting((value) => {
  printing = value;
  refresh();
});
