// Draws the page's diagrams, in the colours of its scheme.

import { emit, on } from "../shared/events";
import { onPrintingChange } from "../shared/printing";
import { createRenderError, messageOf, type RenderFailure } from "../shared/render-error";
import { type DiagramTheme, PRINT_THEME, screenTheme } from "./diagram-theme";
import { fixLabelContrast } from "./label-contrast";
import { renderDiagram } from "./render";
import { describeFailure } from "./syntax-error";

interface Diagram {
  source: string;
  /** The source and theme that `screen` was rendered from. */
  cacheKey?: string;
  screen?: Node;
  /** A light version of a dark diagram, rendered in advance because printing does not wait. */
  print?: Node | undefined;
  failure?: RenderFailure | undefined;
}

const diagrams = new WeakMap<Element, Diagram>();
let printing = false;
let renderQueue = Promise.resolve();

function show(block: Element, { screen, print }: Diagram): void {
  const drawing = (printing && print) || screen;
  if (drawing && block.firstChild !== drawing) block.replaceChildren(drawing);
}

/** False if a block is drawn already, or only wraps another diagram or a picture. */
function holdsSource(block: Element): boolean {
  if (block.childElementCount === 0) return true;
  return !block.querySelector("svg, .render-error, .mermaid") && block.textContent.trim() !== "";
}

/** In a diagram that is written as HTML, a tag such as `<br>` is part of the source. */
function sourceOf(block: Element): string {
  if (block.childElementCount === 0 || block.firstElementChild?.matches("code")) {
    return block.textContent;
  }
  // A textarea resolves entities and leaves tags as text.
  const decoder = document.createElement("textarea");
  decoder.innerHTML = block.innerHTML;
  return decoder.value;
}

/**
 * Returns the state of a block's diagram, and takes the block's text as the source if the block is
 * not rendered. The previous drawing stays visible until the next is ready.
 */
function trackDiagram(block: Element): Diagram | undefined {
  let diagram = diagrams.get(block);
  if (holdsSource(block)) {
    diagram = Object.assign(diagram ?? {}, { source: sourceOf(block) });
    diagrams.set(block, diagram);
    // This attribute makes a book's own copy of Mermaid skip the block.
    block.setAttribute("data-processed", "true");
  }
  if (diagram) show(block, diagram);
  return diagram;
}

async function renderOrShowError(diagram: Diagram, theme: DiagramTheme): Promise<Node> {
  const { source } = diagram;
  try {
    const drawing = await renderDiagram(source, theme);
    diagram.failure = undefined;
    return drawing;
  } catch (error) {
    diagram.failure = describeFailure(source, messageOf(error));
    return createRenderError(source, messageOf(error));
  }
}

async function renderChanged(found: [Element, Diagram][]): Promise<void> {
  const theme = screenTheme();
  const rendered: typeof found = [];
  for (const [block, diagram] of found) {
    const key = JSON.stringify([diagram.source, theme]);
    if (diagram.cacheKey === key || !block.isConnected) continue;
    diagram.cacheKey = key;
    diagram.screen = await renderOrShowError(diagram, theme);
    diagram.print = undefined;
    show(block, diagram);
    fixLabelContrast(block);
    rendered.push([block, diagram]);
  }
  if (!theme.darkMode) return;
  for (const [block, diagram] of rendered) {
    diagram.print = await renderOrShowError(diagram, PRINT_THEME);
    show(block, diagram);
  }
}

function refresh(): void {
  const found = [...document.querySelectorAll(".mermaid")].flatMap((block) => {
    const diagram = trackDiagram(block);
    return diagram ? [[block, diagram] as [Element, Diagram]] : [];
  });
  const due = printing ? found.filter(([, { screen }]) => !screen) : found;
  // Mermaid's settings are global, so one drawing is made at a time.
  const queued: Promise<void> = renderQueue
    .then(async () => {
      if (due.length > 0) await renderChanged(due);
      // Outcomes are complete only when no later refresh is waiting.
      if (renderQueue !== queued) return;
      const outcomes = found.map(([element, { source, failure }]) => ({
        element,
        source,
        failure,
      }));
      emit("galley:rendered", { kind: "diagram", outcomes });
    })
    .catch(reportError);
  renderQueue = queued;
}

refresh();
on("galley:updated", refresh);
// The scheme menu and books' scripts all change the scheme through the class of <html>. Printing
// changes that class too, so the timeout lets the printing listener below run first.
new MutationObserver(() => setTimeout(refresh)).observe(document.documentElement, {
  attributeFilter: ["class"],
});
onPrintingChange((value) => {
  printing = value;
  refresh();
});
