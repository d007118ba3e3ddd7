// Turns titled sections into tabs. The sections stay where the server put them, so that an update
// can patch them, and so that without this script or on paper they read one after another.

import { decorateAll, onClick } from "../shared/decorate";
import { element } from "../shared/element";
import { root } from "../shared/site";
import { Preference } from "./preference";
import { inlineKeys, rove } from "./roving";

const shownPanels = new WeakMap<Element, HTMLElement>();
let ids = 0;

function panelsOf(tabs: Element): HTMLElement[] {
  return [...tabs.querySelectorAll<HTMLElement>(":scope > section.tab")];
}

function buttonsOf(tabs: Element): HTMLElement[] {
  return [...tabs.querySelectorAll<HTMLElement>(":scope > .galley-tab-list > button")];
}

function titleOf(panel: Element): string {
  return panel.querySelector(":scope > .tab-title")?.textContent.trim() ?? "";
}

function titled(tabs: Element, title: string | null): HTMLElement | undefined {
  return panelsOf(tabs).find((panel) => titleOf(panel) === title);
}

function choiceOf(group: string): Preference {
  return new Preference(`galley:${root.pathname}:tabs:${group}`);
}

function show(tabs: Element, shown: HTMLElement): void {
  shownPanels.set(tabs, shown);
  const buttons = buttonsOf(tabs);
  panelsOf(tabs).forEach((panel, index) => {
    // The browser's find can then look inside, and asks for the tab when it has a match there.
    if (panel === shown) panel.removeAttribute("hidden");
    else panel.setAttribute("hidden", "until-found");
    buttons[index]?.setAttribute("aria-selected", String(panel === shown));
    buttons[index]?.setAttribute("tabindex", panel === shown ? "0" : "-1");
  });
}

/** The reader's choice, which the rest of the group follows, here and on later pages. */
function choose(button: HTMLElement): void {
  const tabs = button.closest<HTMLElement>(".tabs");
  const panel = tabs && panelsOf(tabs)[buttonsOf(tabs).indexOf(button)];
  if (!tabs || !panel) return;
  const { top } = button.getBoundingClientRect();
  const { group } = tabs.dataset;
  if (group) {
    choiceOf(group).write(titleOf(panel));
    for (const other of document.querySelectorAll(`.tabs[data-group="${CSS.escape(group)}"]`)) {
      const twin = titled(other, titleOf(panel));
      if (twin) show(other, twin);
    }
  }
  show(tabs, panel);
  // Tabs further up may have changed their height; this one stays under the pointer.
  scrollBy({ top: button.getBoundingClientRect().top - top, behavior: "instant" });
}

/** Reuses the buttons that are there, one of which may have the focus. */
function writeList(tabs: Element): void {
  const list =
    tabs.querySelector(":scope > .galley-tab-list") ??
    element("div", { class: "galley-tab-list", role: "tablist" });
  if (tabs.firstElementChild !== list) tabs.prepend(list);
  const panels = panelsOf(tabs);
  const buttons = buttonsOf(tabs);
  for (const spare of buttons.slice(panels.length)) spare.remove();
  panels.forEach((panel, index) => {
    const title = titleOf(panel) || `Tab ${index + 1}`;
    panel.id ||= `galley-tab-${++ids}`;
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-label", title);
    const button =
      buttons[index] ?? list.appendChild(element("button", { type: "button", role: "tab" }));
    button.setAttribute("aria-controls", panel.id);
    button.textContent = title;
  });
}

function decorate(tabs: HTMLElement): void {
  const [first] = panelsOf(tabs);
  if (!first) {
    tabs.querySelector(":scope > .galley-tab-list")?.remove();
    return;
  }
  writeList(tabs);
  const last = shownPanels.get(tabs);
  const { group } = tabs.dataset;
  if (last?.parentElement === tabs) show(tabs, last);
  else show(tabs, titled(tabs, group ? choiceOf(group).read() : null) ?? first);
}

export function startTabs(): void {
  decorateAll(".tabs", decorate);
  onClick(".tabs > .galley-tab-list > button", choose);
  document.addEventListener("keydown", (event) => {
    if (!(event.target instanceof Element)) return;
    const list = event.target.closest(".tabs > .galley-tab-list");
    if (!list?.parentElement) return;
    const button = rove(event, buttonsOf(list.parentElement), inlineKeys(list));
    if (button) choose(button);
  });
  document.addEventListener("beforematch", ({ target }) => {
    if (
      target instanceof HTMLElement &&
      target.matches(".tabs > section.tab") &&
      target.parentElement
    ) {
      show(target.parentElement, target);
    }
  });
}
