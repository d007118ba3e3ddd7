// The menu that the top bar's scheme button opens.

import { element } from "../shared/element";
import { on } from "../shared/events";
import { moveRovingFocus } from "./keyboard";
import { chooseScheme, chosenScheme, SCHEMES } from "./schemes";

const BUTTON = ".scheme-button";

const items = new Map([null, ...SCHEMES].map((scheme) => [scheme, createMenuItem(scheme)]));
const menu = element(
  "div",
  { id: "galley-schemes", class: "scheme-menu", popover: "", role: "menu", "aria-label": "Themes" },
  ...items.values(),
);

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
    scheme ? scheme.charAt(0).toUpperCase() + scheme.slice(1) : "Automatic",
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
