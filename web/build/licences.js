import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each run-time dependency, as one text. */
export function licenceNotices() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const notices = Object.entries(dependencies).map(([name, version]) => {
    const folder = join("node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file`);
    return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  });
  const sections = ["Galley's scripts include these libraries.\n", ...notices];
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}
