import { element } from "../shared/element";
import { chapterUrl, isSameFile, siteRoot } from "../shared/urls";
import type { Problem } from "./messages";

const SEVERITIES = ["error", "warning", "note"] as const;

/** How many problems the list shows at first, and how many more each press of its button adds. */
const BATCH_SIZE = 200;

/**
 * Shows the book's errors, warnings and notes. Errors in the settings or the table of contents
 * appear as an alert, and the other problems in a list that a button with their count opens. The
 * page's template also writes that page's own errors into the page.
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
  /** How many problems of each severity the open list shows. */
  private readonly limits = new Map<Problem["severity"], number>();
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
    const counts = SEVERITIES.map((severity) => ({
      severity,
      count: this.listedOf(severity).length,
    })).filter(({ count }) => count > 0);
    this.countButton.textContent = counts
      .map(({ count, severity }) => formatCount(count, severity))
      .join(", ");
    this.countButton.dataset.severity = counts[0]?.severity ?? "";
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
    if (!open) this.limits.clear();
    const rows = open ? SEVERITIES.flatMap((severity) => this.renderGroup(severity)) : [];
    this.list.replaceChildren(...rows);
    this.list.hidden = !open;
    this.countButton.setAttribute("aria-expanded", String(open));
  }

  private listedOf(severity: Problem["severity"]): Problem[] {
    return this.listed.filter((problem) => problem.severity === severity);
  }

  /** The rows for one severity, with this page's problems first. */
  private renderGroup(severity: Problem["severity"]): HTMLElement[] {
    const all = this.listedOf(severity);
    const here = new Set([...new Set(all.map(({ page }) => page))].filter(isThisPage));
    const sorted = all.toSorted((a, b) => Number(here.has(b.page)) - Number(here.has(a.page)));
    const limit = this.limits.get(severity) ?? BATCH_SIZE;
    const rows = sorted.slice(0, limit).map(renderProblem);
    if (all.length <= limit) return rows;

    const label = `Show more (${formatCount(all.length - limit, severity)} left)`;
    const more = element("button", { type: "button", class: "galley-more" }, label);
    more.addEventListener("click", () => {
      const position = [...this.list.children].indexOf(more);
      this.limits.set(severity, limit + BATCH_SIZE);
      this.setOpen(true);
      const firstAdded = this.list.children[position] as HTMLElement;
      firstAdded.tabIndex = -1;
      firstAdded.focus();
    });
    return [...rows, more];
  }
}

function isError({ severity }: Problem): boolean {
  return severity === "error";
}

function isThisPage(page: Problem["page"]): boolean {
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
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function renderProblem({
  severity,
  path,
  line,
  message,
  hint,
  detail,
  page,
}: Problem): HTMLElement {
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
    detail ? element("samp", { class: "problem-detail" }, detail) : "",
  );
}
