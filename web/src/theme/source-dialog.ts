// Shows the Markdown or the program that the chapter was made from.

import { delegateClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { label } from "../shared/labels";
import { loadScript } from "../shared/load-script";
import { createCopyButton } from "./copy-button";
import { showModal } from "./modal";

declare global {
  interface Window {
    /** Set by the script that the button's `data-source` attribute names. */
    galleySource?: { path: string; text: string };
  }
}

const BUTTON = ".source-button";

const path = element("strong", {});
const text = element("pre", { tabindex: "0" });
const copy = createCopyButton(() => text.textContent);

async function loadSource(): Promise<void> {
  const href = document.querySelector<HTMLElement>(BUTTON)?.dataset.source;
  if (!href) return;
  const source = await loadScript(new URL(href, document.baseURI)).then(
    () => window.galleySource,
    () => undefined,
  );
  path.textContent = source?.path ?? label("source-failed");
  text.textContent = source?.text ?? "";
  copy.hidden = !source;
}

export function initSourceDialog(): void {
  delegateClick(BUTTON, async () => {
    await loadSource();
    if (text.isConnected) return;
    const bar = element("div", { class: "source-bar" }, path, copy);
    showModal("source-dialog", label("source"), bar, text);
  });
  on("galley:updated", () => {
    if (text.isConnected) void loadSource();
  });
}
