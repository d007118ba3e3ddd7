const TAG_OR_BREAK = /<span[^>]*>|<\/span>|\n/g;

/**
 * Splits highlighted HTML after each line break. A token that spans several lines is closed at the
 * end of each line and opened again on the next.
 */
export function splitLines(html: string): string[] {
  const lines: string[] = [];
  const open: string[] = [];
  let reopened = "";
  let start = 0;
  for (const { 0: found, index } of html.matchAll(TAG_OR_BREAK)) {
    if (found === "\n") {
      lines.push(`${reopened}${html.slice(start, index)}${"</span>".repeat(open.length)}\n`);
      reopened = open.join("");
      start = index + 1;
    } else if (found === "</span>") {
      open.pop();
    } else {
      open.push(found);
    }
  }
  return [...lines, reopened + html.slice(start)];
}
