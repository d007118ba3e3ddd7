/** @import { Measure } from "../types.js" */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBrowserTab } from "../browser-tab.js";
import { markerWord } from "../editor.js";
import { collectSamples, pauseBeforeSave } from "../samples.js";
import { withServer } from "../server.js";
import { createTempFolder, writeWithParents } from "../temp-files.js";
import { createGalleyTool } from "../tools/galley.js";

export const LIBRARY_CLASSES = 300;
const PACKAGES = 10;
const METHODS = 8;
const PAGES = 6;
const BLOCKS = 5;
/** The class that is saved. Every page uses it, and so does every class of its package. */
const EDITED = 0;

/** @typedef {{body: number, method: number, constant: number}} Edits How often each part has been changed. */

/** @param {number} n */
const packageOf = (n) => `com.acme.part${Math.floor((n * PACKAGES) / LIBRARY_CLASSES)}`;

/** @param {number} n */
function method(n) {
  return `
    /** Counts the words of each length. */
    public Map<Integer, Integer> count${n}(List<String> words) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Entry entry : entries(words)) {
            if (entry.size() > ${n} + 80) {
                throw new IllegalArgumentException(name + " cannot count " + entry.word());
            }
            counts.put(entry.size(), counts.getOrDefault(entry.size(), 0) + 1);
        }
        return counts;
    }
`;
}

/**
 * A class of about 120 lines. Its marker is not in any page's code, so it appears only as output.
 * @param {number} n
 * @param {Edits} edits
 */
function libraryClass(n, { body, method: renames, constant }) {
  const first = n - (n % (LIBRARY_CLASSES / PACKAGES));
  return `package ${packageOf(n)};

import java.util.*;

public final class Service${n} {
    public static final int VERSION = ${constant};

    public record Entry(String word, int size) {}

    private final String name = "service " + Service${first}.VERSION;

    public static int revision() {
        return ${body + renames};
    }

    public static void renamed${renames}() {}

    private static List<Entry> entries(List<String> words) {
        return words.stream().map(word -> new Entry(word, word.length())).toList();
    }
${Array.from({ length: METHODS }, (_, index) => method(index)).join("")}}
`;
}

/** @param {number} page */
function chapter(page) {
  const blocks = Array.from({ length: BLOCKS - 1 }, (_, index) => {
    const n = (page * 47 + index * 31) % LIBRARY_CLASSES;
    const call = `new ${packageOf(n)}.Service${n}().count${index}(List.of("a", "bb"))`;
    return `var counts${index} = ${call};\nSystem.out.println(counts${index});`;
  });
  const revision = `Service${EDITED}.revision() + Service${EDITED}.VERSION`;
  blocks.push(`System.out.println("Saved" + (${revision}) + "mark");`);
  return `# Page ${page}\n\n${blocks.map((code) => `\`\`\`java run\n${code}\n\`\`\`\n`).join("\n")}`;
}

/** Writes a Maven module with a book in docs/. Galley starts no Maven for it. */
function createProject() {
  const project = createTempFolder("library");
  const sourceFile = (/** @type {number} */ n) =>
    join(project, "src/main/java", ...packageOf(n).split("."), `Service${n}.java`);
  writeWithParents(join(project, "pom.xml"), "<project/>\n");
  for (let n = 0; n < LIBRARY_CLASSES; n++) {
    writeWithParents(sourceFile(n), libraryClass(n, { body: 0, method: 0, constant: 0 }));
  }
  const root = join(project, "docs");
  const settings = `sources = ["../src/main/java"]\nimports = ["${packageOf(EDITED)}.*"]\n`;
  writeWithParents(join(root, "book.toml"), `[galley.run.java]\n${settings}`);
  let summary = "";
  for (let page = 1; page <= PAGES; page++) {
    writeWithParents(join(root, `src/page${page}.md`), chapter(page));
    summary += `- [Page ${page}](page${page}.md)\n`;
  }
  writeWithParents(join(root, "src/SUMMARY.md"), summary);
  // The open page is the last, so it is not first by its place in the book.
  const site = { root, file: join(root, `src/page${PAGES}.md`), path: `page${PAGES}.html` };
  return { site, editedFile: sourceFile(EDITED) };
}

/** @type {Measure} */
export const libraryMeasure = {
  name: "library",
  scales: "smallest",
  take(given) {
    const { options } = given;
    const { site, editedFile } = createProject();
    // The page is answered before its blocks have run.
    const tool = { ...createGalleyTool(options.galley, { runsCode: true }), answersEmpty: true };
    const context = { ...given, tool, site };
    const edits = { body: 0, method: 0, constant: 0 };
    const save = (/** @type {keyof Edits} */ part) => {
      edits[part]++;
      const text = libraryClass(EDITED, edits);
      const at = Date.now();
      writeFileSync(editedFile, text);
      return { word: markerWord(edits.body + edits.method + edits.constant), at };
    };
    return withBrowserTab(context, (tab) =>
      withServer(context, async ({ page, waitUntilIdle }) => {
        await tab.open(page);
        const figures = [];
        for (const part of /** @type {const} */ (["body", "method", "constant"])) {
          const samples = await collectSamples(
            Math.ceil(options.samples / 2),
            options.budgetMs,
            async (n) => {
              await waitUntilIdle();
              await pauseBeforeSave(n);
              return tab.saveToScreen({ save: () => save(part) });
            },
          );
          figures.push({ name: `library-${part}`, unit: "ms", samples });
        }
        return figures;
      }),
    );
  },
};
