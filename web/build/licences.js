import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const NOTICE_FILE = /^(?:licen[cs]e|notice|third.party.notices)/i;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/**
 * The folders of the packages that these source files belong to.
 *
 * @param {string[]} sources
 */
export function packagesOf(sources) {
  return [...new Set(sources.flatMap((source) => source.match(PACKAGE_FOLDER) ?? []))];
}

/**
 * The folders of these packages and of their transitive dependencies. This is for a prebuilt
 * library, whose source files the bundler never sees.
 *
 * @param {string[]} names
 */
export function withDependencies(names) {
  // Iterating over a set also visits the folders that are added during the loop.
  const folders = new Set(names.map((name) => join("node_modules", name)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      if (!name.startsWith("@types/")) folders.add(resolvePackage(name, folder));
    }
  }
  return [...folders];
}

/**
 * Finds a package as Node does: in the closest `node_modules` at or above the folder `from`.
 *
 * @param {string} name
 * @param {string} from
 * @returns {string}
 */
function resolvePackage(name, from) {
  const folder = join(from, "node_modules", name);
  return existsSync(folder) || from === "." ? folder : resolvePackage(name, dirname(from));
}

/**
 * The licences of these packages, as one text.
 *
 * @param {string[]} folders
 */
export function licenceNotices(folders) {
  const notices = new Set(folders.map(noticeOf).sort());
  const sections = ["This site includes work from these libraries.\n", ...notices];
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = manifestOf(folder);
  // MathJax's fonts name its licence, and leave the text to MathJax's own package.
  const sharesLicence = name.startsWith("@mathjax/") && license === "Apache-2.0";
  const textFolder = sharesLicence ? "node_modules/@mathjax/src" : folder;
  const texts = readdirSync(textFolder)
    .filter((file) => NOTICE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(textFolder, file), "utf8").trim());
  const text = texts.length > 0 ? texts.join("\n\n") : licenceInReadme(folder);
  if (!text) throw new Error(`${name} has no licence text`);
  return `${name} ${version}\n${sourceLineOf(folder)}\n${text}\n`;
}

/**
 * Some licences ask that readers be told where the source is.
 *
 * @param {string} folder
 */
function sourceLineOf(folder) {
  const { repository } = manifestOf(folder);
  return repository ? `Source: ${repository.url ?? repository}\n` : "";
}

/** @param {string} folder */
function licenceInReadme(folder) {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  return readme.split(/^#+ Licen[cs]e\s*$/im)[1]?.trim();
}

/** @param {string} folder */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
