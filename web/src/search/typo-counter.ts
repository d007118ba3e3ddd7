/**
 * Returns a function that gives the edit distance between `word` and a term: the number of letters
 * that are missing, extra, wrong or swapped. A word of under four letters is allowed no typos, a
 * word of under eight letters one, and a longer word two. Beyond that limit the function returns
 * undefined. With `allowPrefix`, the word may also match the start of a longer term, which costs
 * between a half and one more than the limit.
 *
 * Pass terms in sorted order, because the work on a prefix that consecutive terms share is reused.
 */
export function createTypoCounter(
  word: string,
  allowPrefix: boolean,
): (term: string) => number | undefined {
  const maxTypos = Math.min(2, Math.floor(word.length / 4));
  const width = word.length + 1;
  // Row n holds the distances from a term's first n letters to each prefix of the word.
  const table = new Uint16Array(width * (width + maxTypos + 1)).map((_, at) =>
    at < width ? at : 0,
  );
  const cell = (row: number, column: number) => table[row * width + column] ?? 0;
  let previousTerm = "";
  let rows = 0;
  let overLimit = false;

  const addRow = (term: string) => {
    const row = ++rows;
    const letter = term[row - 1];
    let rowMinimum = row;
    table[row * width] = row;
    for (let column = 1; column < width; column++) {
      const substitution = cell(row - 1, column - 1) + (letter === word[column - 1] ? 0 : 1);
      let distance = Math.min(substitution, cell(row - 1, column) + 1, cell(row, column - 1) + 1);
      if (row > 1 && letter === word[column - 2] && term[row - 2] === word[column - 1]) {
        distance = Math.min(distance, cell(row - 2, column - 2) + 1);
      }
      table[row * width + column] = distance;
      rowMinimum = Math.min(rowMinimum, distance);
    }
    overLimit = rowMinimum > maxTypos;
  };

  return (term) => {
    if (maxTypos === 0 || term.length < word.length - maxTypos) return undefined;
    let shared = 0;
    while (shared < rows && term[shared] === previousTerm[shared]) shared++;
    overLimit &&= shared === rows;
    rows = shared;
    previousTerm = term;
    while (!overLimit && rows < term.length) addRow(term);
    if (rows === term.length && cell(rows, word.length) <= maxTypos) return cell(rows, word.length);
    for (let row = word.length; allowPrefix && row <= rows; row++) {
      if (cell(row, word.length) <= maxTypos) return maxTypos + 1 - row / term.length / 2;
    }
    return undefined;
  };
}
