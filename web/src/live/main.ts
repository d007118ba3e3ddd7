// The live client, which `galley serve` adds to each page. It is the first of the deferred scripts,
// before those of the theme and the book, and so sees the document as the server wrote it.

import { emit } from "../shared/events";
import { root } from "../shared/site";
import { Assets } from "./assets";
import { Branches } from "./branches";
import { connect } from "./connection";
import { Follower } from "./follow";
import type { Message } from "./messages";
import { LivePage } from "./page";
import { Problems } from "./problems";
import { Review } from "./review";
import { includesScript } from "./stale-scripts";
import { Toolbar } from "./toolbar";

const { page: path = "", version = "", contents = "" } = document.currentScript?.dataset ?? {};
const versions = { version, contents };

const page = new LivePage(version);
const assets = new Assets(page.mirror);
const follower = new Follower(page, new URL(path, root));
const problems = new Problems();
let reconnect = () => {};
const review = new Review(() => reconnect());
const branches = new Branches(path);
const toolbar = new Toolbar(follower, problems, review.controls);
/** Whether the page, as it is shown, was asked for with its changes marked. */
let marked = false;

function receive(message: Message): void {
  switch (message.type) {
    case "page":
      page.update(message.html, marked === review.enabled);
      marked = review.enabled;
      assets.reapply();
      toolbar.attach();
      branches.attach();
      review.refresh();
      versions.version = message.version;
      break;
    case "contents":
      emit("galley:contents", { html: message.html });
      review.refresh();
      versions.contents = message.version;
      break;
    case "assets":
      if (includesScript(page.mirror.source, message.urls)) location.reload();
      else assets.refresh(message.urls);
      break;
    case "problems":
      problems.show(message.problems);
      break;
    case "review":
      // It follows the page, or comes alone if that has nothing to mark.
      marked = review.enabled;
      review.compare(message);
      return;
    case "branches":
      branches.show(message);
      return;
    case "edited":
      follower.edited(message);
      break;
  }
  if (message.type !== "assets" && message.type !== "problems") emit("galley:changed", null);
}

function socketUrl(): URL {
  const url = new URL("__galley/live", root);
  url.protocol = location.protocol === "https:" ? "wss:" : "ws:";
  url.search = Object.entries({ page: path, ...versions, ...(review.enabled && { changes: "1" }) })
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");
  return url;
}

// By then the theme is listening for what the messages bring.
document.addEventListener("DOMContentLoaded", () => {
  toolbar.attach();
  follower.arrive();
  reconnect = connect({
    url: socketUrl,
    receive,
    opened(again) {
      toolbar.showConnection("live");
      if (!again) return;
      assets.refreshAll();
      emit("galley:changed", null);
    },
    lost: () => toolbar.showConnection("lost"),
  });
});
