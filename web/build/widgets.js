import { existsSync, readdirSync, readFileSync } from "node:fs";

/**
 * The CSS classes of all widgets. A widget is an element that a bundle's script takes over, such as
 * a formula or a set of tabs. A bundle lists the classes of its widgets in `src/NAME/widgets.json`.
 *
 * The classes are compiled into the live client because a bundle cannot announce them in time: the
 * update that adds a page's first widget is patched in before the widget's bundle has loaded.
 *
 * @returns {string[]}
 */
export function widgetClasses() {
  return readdirSync("src")
    .sort()
    .map((folder) => `src/${folder}/widgets.json`)
    .filter((file) => existsSync(file))
    .flatMap((file) => JSON.parse(readFileSync(file, "utf8")));
}
