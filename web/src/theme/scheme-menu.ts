// The menu that the top bar's scheme button opens.

import { element } from "../shared/element";
import { on } from "../shared/events";
import { label } from "../shared/labels";
import { moveRovingFocus } from "./keyboard";
import { chooseScheme, chosenScheme, schemes } from "./schemes";

const BUTTON = ".scheme-button";

let items = new Map<string | null, HTMLElement>();
const menu = element("div", {
  id: "galley-schemes",
  class: "scheme-menu",
  popover: "",
  role: "menu",
  "aria-label": label("themes"),
});

function nameOf(scheme: string | null): string {
  if (scheme === null) return label("theme-automatic");
  if (scheme === "light") return label("theme-light");
  return scheme.charAt(0).toUpperCase() + scheme.slice(1);
}

function createMenuItem(scheme: string | null): HTMLElement {
  const button = element(
    "button",
    {
      // Books' scripts listen on these ids.
      id: `mdbook-theme-${scheme ?? "default_theme"}`,
      type: "button",
      role: "menuitemradio",
      tabindex: "-1",
    },
    element("span", { class: `swatch ${scheme ?? "automatic"}` }),
    nameOf(scheme),
  );
  button.addEventListener("click", () => {
    chooseScheme(scheme);
    menu.hidePopover();
  });
  return button;
}

/** Checks the menu item of the chosen scheme, and gives that item the focus when the menu opens. */
function markChoice(): void {
  const chosen = chosenScheme();
  for (const [scheme, button] of items) {
    button.setAttribute("aria-checked", String(scheme === chosen));
    button.autofocus = scheme === chosen;
  }
}

function attach(): void {
  const offered = [null, ...schemes()];
  if (offered.length !== items.size || offered.some((scheme) => !items.has(scheme))) {
    // The items that stay are kept, with the listeners that the book's scripts have added.
    items = new Map(offered.map((scheme) => [scheme, items.get(scheme) ?? createMenuItem(scheme)]));
    menu.replaceChildren(...items.values());
  }
  if (!menu.isConnected) document.querySelector(BUTTON)?.after(menu);
}

export function initSchemeMenu(): void {
  attach();
  on("galley:updated", attach);
  menu.addEventListener("beforetoggle", markChoice);
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Tab") menu.hidePopover();
    else moveRovingFocus(event, [...items.values()], ["ArrowUp", "ArrowDown"]);
  });
}
