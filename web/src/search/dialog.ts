import { element } from "../shared/element";
import { SessionValue } from "../shared/session";
import { excerpt } from "./excerpt";
import type { Index } from "./index";
import { Library } from "./library";
import { termsOf } from "./matches";
import { Result } from "./result";
import { steer } from "./steering";

/** The field and its results. It is in the document only while it is open. */
export class SearchDialog {
  readonly library = new Library(() => this.answer());

  /** So that a reader who comes back for the next result need not type it again. */
  private readonly lastQuery = new SessionValue("search", "");
  private readonly field = element("input", {
    type: "search",
    "aria-label": "Search this book",
    placeholder: "Search this book",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  private readonly status = element("p", { class: "search-status", "aria-live": "polite" });
  private readonly list = element("ol", { class: "search-results", "aria-label": "Results" });
  private readonly dialog: HTMLDialogElement;
  /** Enter was pressed before there was anything to go to. */
  private awaitsFirst = false;

  constructor() {
    const close = element("button", { type: "button", class: "search-close" }, "Close");
    const form = element("form", { role: "search" }, this.field, close);
    const parts = [form, this.status, this.list];
    this.dialog = element("dialog", { class: "search", "aria-label": "Search" }, ...parts);
    this.field.addEventListener("input", () => {
      this.awaitsFirst = false;
      this.lastQuery.write(this.field.value);
      this.answer();
      this.list.scrollTop = 0;
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.awaitsFirst = !this.library.index;
      this.list.querySelector("a")?.click();
    });
    this.dialog.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
      const follows = (target as Element).closest("a") && !(ctrlKey || metaKey || shiftKey);
      if (follows || target === close || target === this.dialog) this.dialog.close();
    });
    this.dialog.addEventListener("close", () => {
      if (!this.isOpen) this.dialog.remove();
    });
    steer(this.dialog, this.field, this.list);
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  open(query = this.lastQuery.read()): void {
    if (!this.isOpen) {
      this.field.value = query;
      this.awaitsFirst = false;
      document.body.append(this.dialog);
      this.dialog.showModal();
      void this.library.refresh();
      this.answer();
    }
    this.field.focus();
    this.field.select();
  }

  close(): void {
    this.dialog.close();
  }

  private answer(): void {
    if (!this.isOpen) return;
    const { index, failed } = this.library;
    if (!index) {
      this.status.textContent = failed ? "The search index could not be loaded." : "Loading…";
      return;
    }
    const focused = this.list.querySelector<HTMLAnchorElement>("a:focus")?.href;
    this.show(index, this.field.value);
    const links = [...this.list.querySelectorAll("a")];
    if (focused) (links.find(({ href }) => href === focused) ?? this.field).focus();
    if (this.awaitsFirst) links[0]?.click();
    this.awaitsFirst = false;
  }

  private show(index: Index, query: string): void {
    const { hits, total, marks } = index.search(query);
    const terms = termsOf(marks.join(" "));
    const results = hits.map((hit) => {
      const result = new Result(hit, terms);
      void this.library.text(index, hit).then((text) => {
        if (!result.item.isConnected) return;
        result.showExcerpt(excerpt(text, terms, index.data.excerptWords));
      });
      return result.item;
    });
    this.list.replaceChildren(...results);
    this.status.textContent = summary(query.trim(), hits.length, total);
  }
}

function summary(query: string, shown: number, total: number): string {
  if (query === "") return "";
  const count = `${total === 0 ? "No" : total.toLocaleString("en")} result${total === 1 ? "" : "s"}`;
  return `${shown < total ? `The best ${shown} of ` : ""}${count} for “${query}”`;
}
