import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const SVG_FOLDER = "node_modules/@fortawesome/fontawesome-free/svgs";

/**
 * Font Awesome's icons as tab-separated tables, one for each first letter of an icon's name. A row
 * holds `style/name`, the view box and the path. The server reads the tables to inline icons.
 */
export function iconTables() {
  const lines = ["solid", "regular", "brands"].flatMap((style) =>
    readdirSync(join(SVG_FOLDER, style))
      .sort()
      .map((file) => {
        const svg = readFileSync(join(SVG_FOLDER, style, file), "utf8");
        const box = svg.match(/ viewBox="([^"]+)"/)?.[1];
        const paths = [...svg.matchAll(/ d="([^"]+)"/g)].map((found) => found[1]);
        if (!box || paths.length !== 1) throw new Error(`${style}/${file} is not one path`);
        return `${style}/${basename(file, ".svg")}\t${box}\t${paths[0]}`;
      }),
  );
  /** @type {Map<string, string>} */
  const tables = new Map();
  for (const line of lines) {
    const letter = line.charAt(line.indexOf("/") + 1);
    tables.set(letter, `${tables.get(letter) ?? "\n"}${line}\n`);
  }
  return tables;
}
