import { element } from "../shared/element";
import { siteRoot } from "../shared/urls";
import type { BranchStatus } from "./messages";

const MENU_ID = "galley-branches";
const NOTICE_REFRESH_MS = 10_000;

/** The branch switcher in the top bar, and the notice that a branch is gone or out of date. */
export class BranchSwitcher {
  private readonly button = element("button", { type: "button", popovertarget: MENU_ID });
  private readonly menu = element("nav", { id: MENU_ID, popover: "", "aria-label": "Branches" });
  private readonly container = element("div", { class: "galley-branches" }, this.button, this.menu);
  private readonly notice = element("p", { class: "galley-notice", role: "alert", lang: "en" });
  private repository: BranchStatus | undefined;

  /** `page` is the path of the open page. Each link leads to the same page on another branch. */
  constructor(private readonly page: string) {}

  show(repository: BranchStatus): void {
    // The URL names a branch that did not exist when the page was requested, so the default branch
    // answered. The branch exists by this point, and a reload shows its page.
    const atRoot = repository.top === "./";
    if (atRoot && repository.branches.some(({ href }) => href && this.page.startsWith(href))) {
      location.reload();
      return;
    }
    if (!this.repository) setInterval(() => this.updateNotice(), NOTICE_REFRESH_MS);
    this.repository = repository;
    const top = new URL(repository.top, siteRoot);
    this.button.textContent = repository.current;
    this.button.setAttribute("aria-label", `Branch: ${repository.current}`);
    this.menu.replaceChildren(
      ...repository.branches.map(({ name, href }) => {
        const link = element("a", { href: top.href + href + this.page }, name);
        if (name === repository.current) link.setAttribute("aria-current", "true");
        return link;
      }),
      element("a", { href: `${top.href}__galley/branches`, class: "all" }, "All branches"),
    );
    this.attach();
  }

  /**
   * Adds the switcher and the notice to the page if they are missing. A book's own template may
   * have no top bar.
   */
  attach(): void {
    if (!this.repository) return;
    const tools = document.querySelector(".top-bar-tools");
    if (!this.container.isConnected && tools) tools.before(this.container);
    else if (!this.container.isConnected) document.body.prepend(this.container);
    this.updateNotice();
  }

  private updateNotice(): void {
    const since = this.repository?.staleSince ?? null;
    const text = this.repository?.deleted
      ? "This branch has been deleted. This is its last state."
      : since !== null &&
        `The repository cannot be reached. This is how it was ${formatAge(Date.now() - since)}.`;
    if (!text) {
      this.notice.remove();
      return;
    }
    if (this.notice.textContent !== text) this.notice.textContent = text;
    if (!this.notice.isConnected) document.querySelector("main")?.before(this.notice);
  }
}

function formatAge(millis: number): string {
  const minutes = Math.floor(millis / 60_000);
  if (minutes < 1) return "less than a minute ago";
  const format = new Intl.RelativeTimeFormat("en");
  if (minutes < 120) return format.format(-minutes, "minute");
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? format.format(-hours, "hour") : format.format(-Math.floor(hours / 24), "day");
}
