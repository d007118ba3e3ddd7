// Renders one diagram. The Mermaid library is several megabytes, so it is loaded lazily and the
// page does not wait for it.

import type { Mermaid } from "mermaid";
import { loadScript } from "../shared/load-script";
import { siteRoot } from "../shared/urls";
import type { DiagramTheme } from "./diagram-theme";

/** The library's path from the site's root. The build defines this constant. */
declare const MERMAID_LIBRARY: string;

declare global {
  interface Window {
    mermaid?: Mermaid | undefined;
  }
}

/**
 * Resolves when the book's own scripts have run. If a live update added this bundle, the page is
 * already complete.
 */
const pageScriptsDone = new Promise((resolve) => {
  if (document.readyState === "complete") resolve(null);
  document.addEventListener("DOMContentLoaded", resolve);
  addEventListener("load", resolve);
});

let library: Promise<Mermaid> | undefined;
let diagramCount = 0;

async function loadMermaid(): Promise<Mermaid> {
  await pageScriptsDone;
  const bookCopy = window.mermaid;
  await loadScript(new URL(MERMAID_LIBRARY, siteRoot));
  const bundledCopy = window.mermaid as Mermaid;
  // If the book loads its own copy of Mermaid, the global goes back to that copy. The test for
  // `initialize` rules out an element with the id "mermaid", which also appears as this global.
  if (bookCopy?.initialize) window.mermaid = bookCopy;
  return bundledCopy;
}

/** Rejects with Mermaid's message if the source is wrong. */
export async function renderDiagram(source: string, theme: DiagramTheme): Promise<Node> {
  library ??= loadMermaid();
  const mermaid = await library;
  mermaid.initialize({
    ...theme,
    // These are the defaults of the older Mermaid versions that books' diagrams were written for. A
    // diagram can override them.
    look: "classic",
    layout: "dagre",
    flowchart: { wrappingWidth: 200, minNodeWidth: 0 },
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
  });
  const template = document.createElement("template");
  template.innerHTML = (await mermaid.render(`galley-diagram-${++diagramCount}`, source)).svg;
  return template.content.firstChild ?? template.content;
}
