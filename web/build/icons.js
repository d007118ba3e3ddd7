import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const FOLDER = "node_modules/@fortawesome/fontawesome-free/svgs";

/** Font Awesome's icons as the tables that the server's `Icons` reads, by first letter. */
export function iconTables() {
  const lines = ["solid", "regular", "brands"].flatMap((style) =>
    readdirSync(join(FOLDER, style))
      .sort()
      .map((file) => {
        const svg = readFileSync(join(FOLDER, style, file), "utf8");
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
