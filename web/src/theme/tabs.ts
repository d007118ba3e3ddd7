// Turns titled sections into tabs. The sections stay where the server put them, so that a live
// update can patch them. Without this script, and in print, they appear one after another.

import { brandingValue } from "../shared/branding";
import { decorateAll, delegateClick } from "../shared/decorate";
import { element } from "../shared/element";
import { siteRoot } from "../shared/urls";
import { horizontalArrowKeys, moveRovingFocus } from "./keyboard";
import { Preference } from "./preference";

const shownPanels = new WeakMap<Element, HTMLElement>();
let panelCount = 0;

function panelsOf(tabs: Element): HTMLElement[] {
  return [...tabs.querySelectorAll<HTMLElement>(":scope > section.tab")];
}

function buttonsOf(tabs: Element): HTMLElement[] {
  return [...tabs.querySelectorAll<HTMLElement>(":scope > .galley-tab-list > button")];
}

/** A copy of the panel's title, in which each formula is TeX that has yet to be typeset. */
function titleSource(panel: Element): Element | undefined {
  const title = panel.querySelector(":scope > .tab-title")?.cloneNode(true) as Element | undefined;
  for (const formula of title?.querySelectorAll("[data-tex]") ?? []) {
    formula.textContent = formula.getAttribute("data-tex");
  }
  return title;
}

function titleOf(panel: Element): string {
  return titleSource(panel)?.textContent.trim() ?? "";
}

function panelWithTitle(tabs: Element, title: string): HTMLElement | undefined {
  return panelsOf(tabs).find((panel) => titleOf(panel) === title);
}

/** A book may have one group for all the tab sets that name none. */
function groupOf(tabs: HTMLElement): string | undefined {
  return tabs.dataset.group ?? brandingValue("tab-group");
}

function groupPreference(group: string): Preference {
  return new Preference(`galley:${siteRoot.pathname}:tabs:${group}`);
}

/** The titles that the reader has chosen in a group, the latest first. */
function chosenTitles(group: string | undefined): string[] {
  return (group && groupPreference(group).read()?.split("\n")) || [];
}

function showPanel(tabs: Element, shown: HTMLElement): void {
  shownPanels.set(tabs, shown);
  const buttons = buttonsOf(tabs);
  panelsOf(tabs).forEach((panel, index) => {
    // With "until-found", the browser's find-in-page searches a hidden panel, and fires
    // "beforematch" when it has a match there.
    if (panel === shown) panel.removeAttribute("hidden");
    else panel.setAttribute("hidden", "until-found");
    buttons[index]?.setAttribute("aria-selected", String(panel === shown));
    buttons[index]?.setAttribute("tabindex", panel === shown ? "0" : "-1");
  });
}

/**
 * Selects a tab for the reader. Other tab sets in the same group switch to the same title, on this
 * page and on later pages.
 */
function selectTab(button: HTMLElement): void {
  const tabs = button.closest<HTMLElement>(".tabs");
  const panel = tabs && panelsOf(tabs)[buttonsOf(tabs).indexOf(button)];
  if (!tabs || !panel) return;
  const { top } = button.getBoundingClientRect();
  const group = groupOf(tabs);
  if (group) {
    const elsewhere = chosenTitles(group).filter((title) => !panelWithTitle(tabs, title));
    groupPreference(group).write([titleOf(panel), ...elsewhere].join("\n"));
    for (const other of document.querySelectorAll<HTMLElement>(".tabs")) {
      const samePanel = groupOf(other) === group && panelWithTitle(other, titleOf(panel));
      if (samePanel) showPanel(other, samePanel);
    }
  }
  showPanel(tabs, panel);
  // Tab sets further up may have changed height. Keep the clicked button under the pointer.
  scrollBy({ top: button.getBoundingClientRect().top - top, behavior: "instant" });
}

/** Creates or updates the tab buttons. Existing buttons are reused, as one may have the focus. */
function renderTabList(tabs: Element): void {
  const list =
    tabs.querySelector(":scope > .galley-tab-list") ??
    element("div", { class: "galley-tab-list", role: "tablist" });
  if (tabs.firstElementChild !== list) tabs.prepend(list);
  const panels = panelsOf(tabs);
  const buttons = buttonsOf(tabs);
  for (const spare of buttons.slice(panels.length)) spare.remove();
  panels.forEach((panel, index) => {
    const title = titleOf(panel) || `Tab ${index + 1}`;
    panel.id ||= `galley-tab-${++panelCount}`;
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-label", title);
    const button =
      buttons[index] ?? list.appendChild(element("button", { type: "button", role: "tab" }));
    button.setAttribute("aria-controls", panel.id);
    const source = titleSource(panel);
    const hasPictures = source?.querySelector(".math, .twemoji");
    button.replaceChildren(...(source && hasPictures ? source.childNodes : [title]));
  });
}

function decorate(tabs: HTMLElement): void {
  const [first] = panelsOf(tabs);
  if (!first) {
    tabs.querySelector(":scope > .galley-tab-list")?.remove();
    return;
  }
  renderTabList(tabs);
  const last = shownPanels.get(tabs);
  const chosen = chosenTitles(groupOf(tabs)).flatMap((title) => panelWithTitle(tabs, title) ?? []);
  const preselected = tabs.querySelector<HTMLElement>(":scope > section.tab[data-selected]");
  showPanel(tabs, last?.parentElement === tabs ? last : (chosen[0] ?? preselected ?? first));
}

export function initTabs(): void {
  decorateAll(".tabs", decorate);
  delegateClick(".tabs > .galley-tab-list > button", selectTab);
  document.addEventListener("keydown", (event) => {
    if (!(event.target instanceof Element)) return;
    const list = event.target.closest(".tabs > .galley-tab-list");
    if (!list?.parentElement) return;
    const button = moveRovingFocus(event, buttonsOf(list.parentElement), horizontalArrowKeys(list));
    if (button) selectTab(button);
  });
  document.addEventListener("beforematch", ({ target }) => {
    if (
      target instanceof HTMLElement &&
      target.matches(".tabs > section.tab") &&
      target.parentElement
    ) {
      showPanel(target.parentElement, target);
    }
  });
}
