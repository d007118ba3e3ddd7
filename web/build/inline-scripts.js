import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

const COMMENT_LINE = /^(\/\/.*|\/\*\*.*\*\/)?\n/gm;

/**
 * Prepares the scripts in `inline/`, which the server writes into pages instead of bundling them.
 *
 * @returns {Record<string, string>} the text of each script, by file name
 */
export function inlineScripts() {
  const followRedirect = withoutComments("follow-redirect.js").trim();
  /** @param {string} name */
  const redirect = (name) => withoutComments(name).replace("FOLLOW_REDIRECT", () => followRedirect);
  return {
    "moved-page.js": redirect("moved-page.js"),
    "moved-fragments.js": redirect("moved-fragments.js"),
    "not-found-base.js": transformSync(read("not-found-base.js"), {
      minifyWhitespace: true,
    }).code.trim(),
  };
}

/** @param {string} name */
function withoutComments(name) {
  return read(name).replace(COMMENT_LINE, "");
}

/** @param {string} name */
function read(name) {
  return readFileSync(`inline/${name}`, "utf8");
}
