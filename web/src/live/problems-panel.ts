import { element } from "../shared/element";
import { chapterUrl, isSameFile, siteRoot } from "../shared/urls";
import type { Problem } from "./messages";

/**
 * Shows the book's errors and warnings. Errors in the settings or the table of contents appear as
 * an alert, and the other problems in a list that a button with their count opens. The page's
 * template also writes that page's own errors into the page.
 */
export class ProblemsPanel {
  readonly alerts = element("div", { class: "galley-alerts" });
  readonly countButton = element("button", {
    type: "button",
    class: "galley-count",
    "aria-expanded": "false",
    "aria-controls": "galley-problems",
    hidden: "",
  });
  readonly list = element("div", { id: "galley-problems", class: "galley-problems", hidden: "" });
  private listed: Problem[] = [];
  private alertedJson = "[]";

  constructor() {
    this.countButton.addEventListener("click", () => this.setOpen(!this.isOpen()));
    document.addEventListener("click", (event) => {
      const path = event.composedPath();
      if (!path.includes(this.countButton) && !path.includes(this.list)) this.setOpen(false);
    });
    document.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !this.isOpen()) return;
      this.setOpen(false);
      this.countButton.focus();
    });
  }

  show(problems: Problem[]): void {
    this.showAlert(
      problems.filter((problem) => isBookLevelError(problem) && !isShownByTemplate(problem)),
    );

    this.listed = problems.filter((problem) => !isBookLevelError(problem));
    const errors = this.listed.filter(isError).length;
    const counts = [
      formatCount(errors, "error"),
      formatCount(this.listed.length - errors, "warning"),
    ];
    this.countButton.textContent = counts.filter(Boolean).join(", ");
    this.countButton.dataset.severity = errors > 0 ? "error" : "warning";
    this.countButton.hidden = this.listed.length === 0;
    this.setOpen(this.isOpen() && this.listed.length > 0);
  }

  private showAlert(errors: Problem[]): void {
    // A screen reader announces every inserted alert, so an unchanged alert is left in place.
    const alertedJson = JSON.stringify(errors);
    if (alertedJson === this.alertedJson) return;
    this.alertedJson = alertedJson;
    this.alerts.replaceChildren();
    if (errors.length === 0) return;
    const note = element("p", { class: "galley-note" }, "Showing the last version that worked.");
    this.alerts.append(element("div", { role: "alert" }, ...errors.map(renderProblem), note));
  }

  private isOpen(): boolean {
    return !this.list.hidden;
  }

  private setOpen(open: boolean): void {
    // Errors come before warnings, and within each group this page's problems come first.
    const rank = (problem: Problem) => (isError(problem) ? 0 : 2) + (isOnThisPage(problem) ? 0 : 1);
    const shown = open ? this.listed.toSorted((a, b) => rank(a) - rank(b)) : [];
    this.list.replaceChildren(...shown.map(renderProblem));
    this.list.hidden = !open;
    this.countButton.setAttribute("aria-expanded", String(open));
  }
}

function isError({ severity }: Problem): boolean {
  return severity === "error";
}

function isOnThisPage({ page }: Problem): boolean {
  return !!page && isSameFile(new URL(page, siteRoot), chapterUrl());
}

function isBookLevelError(problem: Problem): boolean {
  return isError(problem) && !problem.page;
}

/**
 * Whether the page already displays this problem. The page displays errors in templates, and also
 * book-level errors until the book has loaded successfully once.
 */
function isShownByTemplate({ message }: Problem): boolean {
  const shown = document.querySelectorAll(".page-problems .problem-message");
  return [...shown].some(({ textContent }) => textContent === message);
}

function formatCount(count: number, noun: string): string {
  return count === 0 ? "" : `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function renderProblem({ severity, path, line, message, hint, page }: Problem): HTMLElement {
  const where = line > 0 ? `${path}:${line}` : path;
  const link = page ? element("a", { href: new URL(page, siteRoot).href }, where) : where;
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
