// The `material` bundle. It gives a site's own stylesheets and scripts what they look for in
// Material for MkDocs: the class of the text, the palette's attributes, and `document$`.

import { initAnnotations } from "../annotations/annotations";
import { brandingValue } from "../shared/branding";
import { on } from "../shared/events";

const page = document.documentElement;

function markPage(): void {
  document.querySelector("main")?.classList.add("md-typeset");
  const tone = page.matches(".coal, .navy, .ayu") ? "dark" : "light";
  for (const part of ["scheme", "primary", "accent"]) {
    document.body.setAttribute(`data-md-color-${part}`, brandingValue(`${tone}-${part}`) ?? "");
  }
}

initAnnotations();
markPage();
new MutationObserver(markPage).observe(page, { attributeFilter: ["class"] });
on("galley:updated", markPage);

let loaded = false;
document.addEventListener("DOMContentLoaded", () => {
  loaded = true;
});

/** Calls `listener` once the site's scripts have all run, and again after each live update. */
function subscribe(listener: (content: Document) => void): void {
  const notify = () => listener(document);
  if (loaded) queueMicrotask(notify);
  else document.addEventListener("DOMContentLoaded", notify);
  on("galley:updated", notify);
}

Object.assign(window, { document$: { subscribe } });
