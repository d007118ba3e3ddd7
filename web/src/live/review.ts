import { element } from "../shared/element";
import { reveal } from "../shared/reveal";
import { SessionValue } from "../shared/session";
import { chapterUrl, root } from "../shared/site";
import { mark } from "./mark";
import type { Comparison } from "./messages";
import { markSidebar } from "./sidebar-marks";

const MARK = "data-galley-change";

/** "Show changes": the switch, the steps from change to change, and the sidebar's marks. */
export class Review {
  readonly controls: HTMLElement[];
  private readonly setting = new SessionValue("changes", false);
  private readonly label: HTMLElement;
  private readonly steps: HTMLElement;
  private readonly count = element("span", { "aria-live": "polite" });
  private on = this.setting.read();
  private comparison: Comparison | undefined;
  private current: Element | undefined;

  /** The server writes the marks into the page, so `switched` has to ask it again. */
  constructor(switched: () => void) {
    const box = element("input", { type: "checkbox", role: "switch" });
    box.checked = this.on;
    box.addEventListener("change", () => {
      this.on = box.checked;
      this.setting.write(this.on);
      this.refresh();
      switched();
    });
    this.label = element("label", { class: "galley-follow" }, box, "Show changes");
    this.steps = element(
      "span",
      { class: "galley-steps" },
      this.stepper("Previous change", "↑", -1),
      this.count,
      this.stepper("Next change", "↓", 1),
    );
    this.controls = [this.label, this.steps];
    this.refresh();
  }

  get enabled(): boolean {
    return this.on;
  }

  compare(comparison: Comparison): void {
    this.comparison = comparison;
    this.label.title = `Since ${comparison.against}`;
    this.refresh();
  }

  /** Call this when the page or the sidebar has changed. */
  refresh(): void {
    this.label.hidden = !this.comparison;
    this.steps.hidden = !this.comparison || !this.on;
    if (!this.comparison) return;
    if (this.on) this.showCount();
    markSidebar(this.on || this.comparison.always ? this.comparison : undefined);
  }

  private changes(): Element[] {
    return [...document.querySelectorAll(`main [${MARK}]`)];
  }

  private showCount(): void {
    const all = this.changes();
    const at = this.current ? all.indexOf(this.current) : -1;
    const total = all.length === 1 ? "1 change" : `${all.length} changes`;
    const place = at < 0 ? total : `${at + 1} of ${all.length}`;
    this.count.textContent = this.comparison?.failed ? "Cannot compare: see the log" : place;
  }

  private stepper(label: string, arrow: string, by: number): HTMLElement {
    const button = element("button", { type: "button", "aria-label": label, title: label }, arrow);
    button.addEventListener("click", () => this.step(by));
    return button;
  }

  /** Past this page's last change comes the next page that has any. */
  private step(by: number): void {
    const all = this.changes();
    const at = this.current ? all.indexOf(this.current) : -1;
    const next = at < 0 ? all.at(by > 0 ? 0 : -1) : all[at + by];
    const page = next ? undefined : this.neighbour(by);
    if (page) {
      location.assign(page);
      return;
    }
    this.current = next ?? all.at(by > 0 ? 0 : -1);
    if (!this.current) return;
    reveal(this.current);
    this.current.scrollIntoView({ block: "center" });
    mark([this.current]);
    this.showCount();
  }

  private neighbour(by: number): string | undefined {
    const pages = Object.keys(this.comparison?.pages ?? {}).map((page) => root.href + page);
    const here = pages.indexOf(chapterUrl().href);
    const page = pages.at(here < 0 ? Math.min(by, 0) : (here + by) % pages.length);
    return page === chapterUrl().href ? undefined : page;
  }
}
