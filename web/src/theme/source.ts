// Shows the Markdown that the chapter was made from.

import { onClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { loadScript } from "../shared/load-script";
import { copyButton } from "./copy";
import { showModal } from "./modal";

declare global {
  interface Window {
    /** Set by the script that the button names. */
    galleySource?: { path: string; text: string };
  }
}

const BUTTON = ".source-button";

const path = element("strong", {});
const text = element("pre", { tabindex: "0" });
const copy = copyButton(() => text.textContent);

async function load(): Promise<void> {
  const href = document.querySelector<HTMLElement>(BUTTON)?.dataset.source;
  if (!href) return;
  const source = await loadScript(new URL(href, document.baseURI)).then(
    () => window.galleySource,
    () => undefined,
  );
  path.textContent = source?.path ?? "The source could not be loaded.";
  text.textContent = source?.text ?? "";
  copy.hidden = !source;
}

export function startSource(): void {
  onClick(BUTTON, async () => {
    await load();
    if (text.isConnected) return;
    showModal("source-dialog", "Source", element("div", { class: "source-bar" }, path, copy), text);
  });
  on("galley:updated", () => {
    if (text.isConnected) void load();
  });
}
