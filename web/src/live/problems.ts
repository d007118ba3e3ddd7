import { element } from "../shared/element";
import { chapterUrl, root, sameFile } from "../shared/site";
import type { Problem } from "./messages";

/**
 * The book's problems. Errors in the settings or contents are an alert; the rest are behind a count.
 * The page's own errors are already in the page, put there by its template.
 */
export class Problems {
  readonly alerts = element("div", { class: "galley-alerts" });
  readonly count = element("button", {
    type: "button",
    class: "galley-count",
    "aria-expanded": "false",
    "aria-controls": "galley-problems",
    hidden: "",
  });
  readonly list = element("div", { id: "galley-problems", class: "galley-problems", hidden: "" });
  private listed: Problem[] = [];
  private alerted = "[]";

  constructor() {
    this.count.addEventListener("click", () => this.setOpen(!this.isOpen()));
    document.addEventListener("click", (event) => {
      const path = event.composedPath();
      if (!path.includes(this.count) && !path.includes(this.list)) this.setOpen(false);
    });
    document.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !this.isOpen()) return;
      this.setOpen(false);
      this.count.focus();
    });
  }

  show(problems: Problem[]): void {
    this.showAlert(problems.filter((problem) => stopsTheBook(problem) && !isInPage(problem)));

    this.listed = problems.filter((problem) => !stopsTheBook(problem));
    const errors = this.listed.filter(isError).length;
    const counts = [counted(errors, "error"), counted(this.listed.length - errors, "warning")];
    this.count.textContent = counts.filter(Boolean).join(", ");
    this.count.dataset.severity = errors > 0 ? "error" : "warning";
    this.count.hidden = this.listed.length === 0;
    this.setOpen(this.isOpen() && this.listed.length > 0);
  }

  private showAlert(errors: Problem[]): void {
    // A screen reader reads a new alert out, so the same one is left in place.
    const alerted = JSON.stringify(errors);
    if (alerted === this.alerted) return;
    this.alerted = alerted;
    this.alerts.replaceChildren();
    if (errors.length === 0) return;
    const note = element("p", { class: "galley-note" }, "Showing the last version that worked.");
    this.alerts.append(element("div", { role: "alert" }, ...errors.map(describe), note));
  }

  private isOpen(): boolean {
    return !this.list.hidden;
  }

  private setOpen(open: boolean): void {
    // Errors first, and this page's first among each.
    const rank = (problem: Problem) => (isError(problem) ? 0 : 2) + (isHere(problem) ? 0 : 1);
    const shown = open ? this.listed.toSorted((a, b) => rank(a) - rank(b)) : [];
    this.list.replaceChildren(...shown.map(describe));
    this.list.hidden = !open;
    this.count.setAttribute("aria-expanded", String(open));
  }
}

function isError({ severity }: Problem): boolean {
  return severity === "error";
}

function isHere({ page }: Problem): boolean {
  return !!page && sameFile(new URL(page, root), chapterUrl());
}

function stopsTheBook(problem: Problem): boolean {
  return isError(problem) && !problem.page;
}

/** The page shows a template's errors itself, and the book's too until it has once worked. */
function isInPage({ message }: Problem): boolean {
  const shown = document.querySelectorAll(".page-problems .problem-message");
  return [...shown].some(({ textContent }) => textContent === message);
}

function counted(count: number, noun: string): string {
  return count === 0 ? "" : `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function describe({ severity, path, line, message, hint, page }: Problem): HTMLElement {
  const where = line > 0 ? `${path}:${line}` : path;
  const link = page ? element("a", { href: new URL(page, root).href }, where) : where;
  return element(
    "p",
    { class: "problem", "data-severity": severity },
    element("code", { class: "problem-location" }, link),
    " ",
    element("span", { class: "problem-message" }, message),
    " ",
    hint ? element("span", { class: "problem-hint" }, hint) : "",
  );
}
