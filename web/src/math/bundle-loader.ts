import { element } from "../shared/element";
import { emit } from "../shared/events";
import { siteRoot } from "../shared/urls";
import { currentSettings } from "./settings";

const requested = new Set<string>();
const failedScripts = new Set<string>();

// A script's error event does not bubble. Capturing it also covers the scripts of the page itself.
document.addEventListener(
  "error",
  ({ target }) => {
    if (!(target instanceof HTMLScriptElement)) return;
    failedScripts.add(target.src);
    emit("galley:typeset", null);
  },
  true,
);

/**
 * Loads a bundle unless the page is loading it already. The bundle announces itself with an event.
 * Returns false if it is not going to arrive.
 */
export function requestBundle(name: string): boolean {
  const files = currentSettings().bundles[name];
  const scripts = files?.scripts.map(urlOf) ?? [];
  if (!files || scripts.some((src) => failedScripts.has(src))) return false;
  if (!requested.has(name) && ![...document.scripts].some(({ src }) => scripts.includes(src))) {
    void Promise.all(files.styles.map(urlOf).map(loadStylesheet)).then(() =>
      document.head.append(...scripts.map((src) => element("script", { src }))),
    );
  }
  requested.add(name);
  return true;
}

function urlOf(path: string): string {
  return new URL(path, siteRoot).href;
}

/** The stylesheet goes first in `<head>`, so that the book's own styles override it. */
function loadStylesheet(href: string): Promise<unknown> {
  const link = element("link", { rel: "stylesheet", href });
  document.head.prepend(link);
  return new Promise((resolve) => {
    link.addEventListener("load", resolve);
    link.addEventListener("error", resolve);
  });
}
