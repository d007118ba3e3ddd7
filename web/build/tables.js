// The icons and emoji that the server looks up by name and writes into pages.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as materialIcons from "@mdi/js";
import { nameToEmoji } from "gemoji";
import * as simpleIcons from "simple-icons";

/** @typedef {[key: string, value: string]} Row */

/**
 * The text of each table's files, by their paths. A table has one file for each first character
 * of a key, and a row is a key, a tab and a value. The server's `PackagedTable` reads them.
 */
export function tableFiles() {
  const tables = {
    fontawesome: fontAwesome(),
    material: material(),
    octicons: octicons(),
    simple: simple(),
    emoji: joyPixels(),
    gemoji: Object.entries(nameToEmoji),
  };
  /** @type {Map<string, string>} */
  const files = new Map();
  for (const [table, rows] of Object.entries(tables)) {
    for (const [key, value] of rows) {
      const path = join(table, `${key.charAt(0)}.tsv`);
      files.set(path, `${files.get(path) ?? "\n"}${key}\t${value}\n`);
    }
  }
  return files;
}

/**
 * A key is `name/style`.
 *
 * @returns {Row[]}
 */
function fontAwesome() {
  return ["solid", "regular", "brands"].flatMap((style) =>
    svgFolder(`node_modules/@fortawesome/fontawesome-free/svgs/${style}`).map(
      ([name, svg]) => /** @type {Row} */ ([`${name}/${style}`, svg]),
    ),
  );
}

/**
 * A key is the name without its hyphens, which the package's identifiers do not keep.
 *
 * @returns {Row[]}
 */
function material() {
  return Object.entries(materialIcons).flatMap(([identifier, path]) =>
    identifier.startsWith("mdi")
      ? [[identifier.slice(3).toLowerCase(), icon([`d="${path}"`])]]
      : [],
  );
}

function octicons() {
  return svgFolder("node_modules/@primer/octicons/build/svg");
}

/** @returns {Row[]} */
function simple() {
  return Object.values(simpleIcons).map(({ slug, path }) => [slug, icon([`d="${path}"`])]);
}

/** @returns {Row[]} */
function joyPixels() {
  const emoji = JSON.parse(readFileSync("node_modules/emoji-toolkit/emoji.json", "utf8"));
  return Object.values(emoji).flatMap(({ shortname, shortname_alternates, code_points }) => {
    const hexCodes = /** @type {string[]} */ (code_points.fully_qualified.split("-"));
    const characters = String.fromCodePoint(...hexCodes.map((hex) => Number.parseInt(hex, 16)));
    return [shortname, ...shortname_alternates].map(
      (name) => /** @type {Row} */ ([name.slice(1, -1), characters]),
    );
  });
}

/**
 * @param {string} folder
 * @returns {Row[]}
 */
function svgFolder(folder) {
  return readdirSync(folder)
    .sort()
    .map((file) => {
      const svg = readFileSync(join(folder, file), "utf8");
      const box = svg.match(/ viewBox="([^"]+)"/)?.[1];
      const paths = [...svg.matchAll(/<path (?:fill="[^"]*" )?([^>]+?) ?\/>/g)];
      if (!box || paths.length === 0) throw new Error(`${join(folder, file)} is not made of paths`);
      const attributes = paths.map((path) => path[1] ?? "");
      return [basename(file, ".svg"), icon(attributes, box)];
    });
}

/**
 * An icon that takes the colour of the text around it.
 *
 * @param {string[]} paths the attributes of each path
 */
function icon(paths, box = "0 0 24 24") {
  const content = paths.map((path) => `<path fill="currentColor" ${path}/>`).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" aria-hidden="true">${content}</svg>`;
}
