import { reveal } from "../shared/reveal";
import { SessionValue } from "../shared/session-value";
import { chapterUrl, isSameFile, siteRoot } from "../shared/urls";
import { flashBlocks } from "./flash";
import type { LivePage } from "./live-page";
import type { EditLocation } from "./messages";

/** "Follow edits": takes the tab to the page and block that were just saved. */
export class EditFollower {
  private readonly setting = new SessionValue("follow", false);
  /** The edit that the tab is navigating to, stored for the next page to show. */
  private readonly pendingEdit = new SessionValue<EditLocation | null>("follow-to", null);
  private isOn = this.setting.read();

  constructor(
    private readonly page: LivePage,
    private readonly url: URL,
  ) {}

  get enabled(): boolean {
    return this.isOn;
  }

  set enabled(isOn: boolean) {
    this.isOn = isOn;
    this.setting.write(isOn);
  }

  follow(edit: EditLocation): void {
    // Do not navigate while the reader is using a dialog, such as the search.
    if (!this.isOn || document.querySelector("dialog:modal")) return;
    if (this.isOnThisPage(edit)) {
      this.scrollToEdit(edit);
    } else {
      this.pendingEdit.write(edit);
      location.assign(new URL(edit.page, siteRoot));
    }
  }

  /** Scrolls to the edit that made the previous page navigate here, if there is one. */
  showPendingEdit(): void {
    const edit = this.pendingEdit.read();
    this.pendingEdit.write(null);
    if (edit && this.isOnThisPage(edit)) this.scrollToEdit(edit);
  }

  private isOnThisPage(edit: EditLocation): boolean {
    const edited = new URL(edit.page, siteRoot);
    return isSameFile(edited, this.url) || isSameFile(edited, chapterUrl());
  }

  private scrollToEdit(edit: EditLocation): void {
    const block = this.page.blockAt(edit.block);
    if (!block) return;
    reveal(block);
    const { top, bottom, height } = block.getBoundingClientRect();
    const margin = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const edge = margin || 0;
    const tall = height > innerHeight - edge;
    // Do not scroll while the author edits a block that is already visible.
    const inSight = tall
      ? top < innerHeight && bottom > edge
      : top >= edge && bottom <= innerHeight;
    if (!inSight) block.scrollIntoView({ block: tall ? "start" : "center" });
    flashBlocks([block]);
  }
}
