import { element } from "../shared/element";
import { reveal } from "../shared/reveal";
import { SessionValue } from "../shared/session-value";
import { chapterUrl, siteHref } from "../shared/urls";
import { flashBlocks } from "./flash";
import type { ReviewSummary } from "./messages";
import { showSidebarBadges } from "./sidebar-badges";

const CHANGE_ATTRIBUTE = "data-galley-change";

/** The "Show changes" switch, the buttons that step through changes, and the sidebar's badges. */
export class ReviewControls {
  readonly controls: HTMLElement[];
  private readonly setting = new SessionValue("changes", false);
  private readonly label: HTMLElement;
  private readonly steps: HTMLElement;
  private readonly count = element("span", { "aria-live": "polite" });
  private isOn = this.setting.read();
  private comparison: ReviewSummary | undefined;
  private current: Element | undefined;

  /**
   * The server writes the change marks into the page, so `onToggle` must request the page again.
   */
  constructor(onToggle: () => void) {
    const box = element("input", { type: "checkbox", role: "switch" });
    box.checked = this.isOn;
    box.addEventListener("change", () => {
      this.isOn = box.checked;
      this.setting.write(this.isOn);
      this.refresh();
      onToggle();
    });
    this.label = element("label", { class: "galley-follow" }, box, "Show changes");
    this.steps = element(
      "span",
      { class: "galley-steps" },
      this.createStepButton("Previous change", "↑", -1),
      this.count,
      this.createStepButton("Next change", "↓", 1),
    );
    this.controls = [this.label, this.steps];
    this.refresh();
  }

  get enabled(): boolean {
    return this.isOn;
  }

  setComparison(comparison: ReviewSummary): void {
    this.comparison = comparison;
    this.label.title = `Since ${comparison.against}`;
    this.refresh();
  }

  /** Call this when the page or the sidebar has changed. */
  refresh(): void {
    this.label.hidden = !this.comparison;
    this.steps.hidden = !this.comparison || !this.isOn;
    if (!this.comparison) return;
    if (this.isOn) this.showCount();
    showSidebarBadges(this.isOn || this.comparison.always ? this.comparison : undefined);
  }

  private changedElements(): Element[] {
    return [...document.querySelectorAll(`main [${CHANGE_ATTRIBUTE}]`)];
  }

  private showCount(): void {
    const all = this.changedElements();
    const at = this.current ? all.indexOf(this.current) : -1;
    const total = all.length === 1 ? "1 change" : `${all.length} changes`;
    const place = at < 0 ? total : `${at + 1} of ${all.length}`;
    this.count.textContent = this.comparison?.failed ? "Cannot compare: see the log" : place;
  }

  private createStepButton(label: string, arrow: string, direction: number): HTMLElement {
    const button = element("button", { type: "button", "aria-label": label, title: label }, arrow);
    button.addEventListener("click", () => this.goToChange(direction));
    return button;
  }

  /**
   * Goes to the next (1) or previous (-1) change. Stepping past the last change on this page opens
   * the next page that has changes.
   */
  private goToChange(direction: number): void {
    const all = this.changedElements();
    const at = this.current ? all.indexOf(this.current) : -1;
    const next = at < 0 ? all.at(direction > 0 ? 0 : -1) : all[at + direction];
    const page = next ? undefined : this.adjacentChangedPage(direction);
    if (page) {
      location.assign(page);
      return;
    }
    this.current = next ?? all.at(direction > 0 ? 0 : -1);
    if (!this.current) return;
    reveal(this.current);
    this.current.scrollIntoView({ block: "center" });
    flashBlocks([this.current]);
    this.showCount();
  }

  private adjacentChangedPage(direction: number): string | undefined {
    const pages = Object.keys(this.comparison?.pages ?? {}).map(siteHref);
    const here = pages.indexOf(chapterUrl().href);
    const page = pages.at(here < 0 ? Math.min(direction, 0) : (here + direction) % pages.length);
    return page === chapterUrl().href ? undefined : page;
  }
}
