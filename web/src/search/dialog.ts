import { element } from "../shared/element";
import { label } from "../shared/labels";
import { SessionValue } from "../shared/session-value";
import { IndexLoader } from "./index-loader";
import { addKeyboardNavigation } from "./keyboard-navigation";
import { ResultItem } from "./result-item";
import type { SearchIndex } from "./search-index";
import { termsOf } from "./text-matches";

/** The search field and its results. The dialog is in the document only while it is open. */
export class SearchDialog {
  readonly loader = new IndexLoader(() => this.updateResults());

  /** Remembered, so that a reader who comes back for another result need not retype the query. */
  private readonly lastQuery = new SessionValue("search", "");
  private readonly field = element("input", {
    type: "search",
    "aria-label": label("search-book"),
    placeholder: label("search-book"),
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  private readonly status = element("p", { class: "search-status", "aria-live": "polite" });
  private readonly list = element("ol", {
    class: "search-results",
    "aria-label": label("search-results"),
  });
  private readonly dialog: HTMLDialogElement;
  /** Enter was pressed before the index had loaded, so the first result opens once it appears. */
  private enterPending = false;

  constructor() {
    const close = element("button", { type: "button", class: "search-close" }, label("close"));
    const form = element("form", { role: "search" }, this.field, close);
    const parts = [form, this.status, this.list];
    this.dialog = element("dialog", { class: "search", "aria-label": label("search") }, ...parts);
    this.field.addEventListener("input", () => {
      this.enterPending = false;
      this.lastQuery.write(this.field.value);
      this.updateResults();
      this.list.scrollTop = 0;
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.enterPending = !this.loader.index;
      this.list.querySelector("a")?.click();
    });
    this.dialog.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
      const follows = (target as Element).closest("a") && !(ctrlKey || metaKey || shiftKey);
      if (follows || target === close || target === this.dialog) this.dialog.close();
    });
    this.dialog.addEventListener("close", () => {
      if (!this.isOpen) this.dialog.remove();
    });
    addKeyboardNavigation(this.dialog, this.field, this.list);
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  open(query = this.lastQuery.read()): void {
    if (!this.isOpen) {
      this.field.value = query;
      this.enterPending = false;
      document.body.append(this.dialog);
      this.dialog.showModal();
      void this.loader.refresh();
      this.updateResults();
    }
    this.field.focus();
    this.field.select();
  }

  close(): void {
    this.dialog.close();
  }

  private updateResults(): void {
    if (!this.isOpen) return;
    const { index, failed } = this.loader;
    if (!index) {
      this.status.textContent = label(failed ? "search-failed" : "search-loading");
      return;
    }
    const focused = this.list.querySelector<HTMLAnchorElement>("a:focus")?.href;
    this.renderResults(index, this.field.value);
    const links = [...this.list.querySelectorAll("a")];
    if (focused) (links.find(({ href }) => href === focused) ?? this.field).focus();
    if (this.enterPending) links[0]?.click();
    this.enterPending = false;
  }

  private renderResults(index: SearchIndex, query: string): void {
    const { hits, total, highlightTerms } = index.search(query);
    const terms = termsOf(highlightTerms.join(" "));
    const results = hits.map((hit) => {
      const result = new ResultItem(hit, terms);
      void this.loader.sectionText(index, hit).then((text) => {
        if (!result.item.isConnected) return;
        result.showExcerpt(text, index.data.excerptWords);
      });
      return result.item;
    });
    this.list.replaceChildren(...results);
    this.status.textContent = formatSummary(query.trim(), hits.length, total);
  }
}

function formatSummary(query: string, shown: number, total: number): string {
  if (query === "") return "";
  const values = { query, shown: String(shown), count: formatNumber(total) };
  if (shown < total) return label("search-found-more", values);
  if (total === 0) return label("search-found-none", values);
  return label(total === 1 ? "search-found-one" : "search-found-many", values);
}

function formatNumber(value: number): string {
  try {
    return value.toLocaleString(document.documentElement.lang);
  } catch {
    // The book's language is any text, and need not be a valid tag.
    return String(value);
  }
}
