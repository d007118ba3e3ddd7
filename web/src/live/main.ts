// The live client, which `galley serve` adds to each page. It is the first of the deferred scripts,
// before those of the theme and the book, and so sees the document as the server wrote it.

import { emit } from "../shared/events";
import { root } from "../shared/site";
import { Assets } from "./assets";
import { connect } from "./connection";
import { Follower } from "./follow";
import type { Message } from "./messages";
import { LivePage } from "./page";
import { Problems } from "./problems";
import { includesScript } from "./stale-scripts";
import { Toolbar } from "./toolbar";

const { page: path = "", version = "", contents = "" } = document.currentScript?.dataset ?? {};
const versions = { version, contents };

const page = new LivePage(version);
const assets = new Assets(page.mirror);
const follower = new Follower(page, new URL(path, root));
const problems = new Problems();
const toolbar = new Toolbar(follower, problems);

function receive(message: Message): void {
  switch (message.type) {
    case "page":
      page.update(message.html);
      assets.reapply();
      toolbar.attach();
      versions.version = message.version;
      break;
    case "contents":
      emit("galley:contents", { html: message.html });
      versions.contents = message.version;
      break;
    case "assets":
      if (includesScript(page.mirror.source, message.urls)) location.reload();
      else assets.refresh(message.urls);
      break;
    case "problems":
      problems.show(message.problems);
      break;
    case "edited":
      follower.edited(message);
      break;
  }
}

function socketUrl(): URL {
  const url = new URL("__galley/live", root);
  url.protocol = location.protocol === "https:" ? "wss:" : "ws:";
  url.search = Object.entries({ page: path, ...versions })
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");
  return url;
}

// By then the theme is listening for what the messages bring.
document.addEventListener("DOMContentLoaded", () => {
  toolbar.attach();
  follower.arrive();
  connect({
    url: socketUrl,
    receive,
    opened(again) {
      toolbar.showConnection("live");
      if (again) assets.refreshAll();
    },
    lost: () => toolbar.showConnection("lost"),
  });
});
