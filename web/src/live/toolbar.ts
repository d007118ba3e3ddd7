import { element } from "../shared/element";
import { siteRoot } from "../shared/urls";
import type { EditFollower } from "./edit-follower";
import type { ProblemsPanel } from "./problems-panel";

const CONNECTION_LABELS = { connecting: "Connecting", live: "Live", lost: "Disconnected" };

/** The preview's controls, in a corner of the window. */
export class PreviewToolbar {
  private readonly status = element("span", { class: "galley-status", role: "status" });
  private readonly container: HTMLElement;

  constructor(follower: EditFollower, problems: ProblemsPanel, reviewControls: HTMLElement[]) {
    const follow = element("input", { type: "checkbox", role: "switch" });
    follow.checked = follower.enabled;
    follow.addEventListener("change", () => {
      follower.enabled = follow.checked;
    });

    const label = "Download the site as a zip";
    const download = element("a", {
      class: "galley-download",
      href: new URL("__galley/export.zip", siteRoot).href,
      download: "",
      title: label,
      "aria-label": label,
    });

    const bar = element(
      "div",
      { class: "galley-toolbar" },
      this.status,
      element("label", { class: "galley-follow" }, follow, "Follow edits"),
      ...reviewControls,
      problems.countButton,
      download,
    );
    this.container = element(
      "aside",
      { class: "galley-preview", "aria-label": "Preview", lang: "en", dir: "ltr" },
      bar,
      problems.list,
      problems.alerts,
    );
    this.showConnection("connecting");
  }

  /** Adds the toolbar to the page if it is missing. */
  attach(): void {
    if (!this.container.isConnected) document.body.append(this.container);
  }

  showConnection(state: keyof typeof CONNECTION_LABELS): void {
    if (this.status.dataset.state === state) return;
    this.status.dataset.state = state;
    this.status.textContent = CONNECTION_LABELS[state];
  }
}
