// The Mermaid library is megabytes long, so it is loaded from here, and the page does not wait.

import type { Mermaid } from "mermaid";
import { loadScript } from "../shared/load-script";
import { root } from "../shared/site";
import type { Look } from "./look";

/** The library's path from the site's root, put here by the build. */
declare const MERMAID_LIBRARY: string;

declare global {
  interface Window {
    mermaid?: Mermaid | undefined;
  }
}

/** When the book's own scripts have run. A script that an update added finds the page complete. */
const scriptsRun = new Promise((resolve) => {
  if (document.readyState === "complete") resolve(null);
  document.addEventListener("DOMContentLoaded", resolve);
  addEventListener("load", resolve);
});

let library: Promise<Mermaid> | undefined;
let drawings = 0;

async function load(): Promise<Mermaid> {
  await scriptsRun;
  const theBooks = window.mermaid;
  await loadScript(new URL(MERMAID_LIBRARY, root));
  const ours = window.mermaid as Mermaid;
  // A book that brings its own copy keeps it. (An element with the id "mermaid" is no copy.)
  if (theBooks?.initialize) window.mermaid = theBooks;
  return ours;
}

/** Rejects with Mermaid's message if the source is wrong. */
export async function draw(source: string, look: Look): Promise<Node> {
  library ??= load();
  const mermaid = await library;
  mermaid.initialize({
    ...look,
    // As in the versions that books' diagrams were written for. A diagram can set its own.
    look: "classic",
    layout: "dagre",
    flowchart: { wrappingWidth: 200, minNodeWidth: 0 },
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
  });
  const template = document.createElement("template");
  template.innerHTML = (await mermaid.render(`galley-diagram-${++drawings}`, source)).svg;
  return template.content.firstChild ?? template.content;
}
