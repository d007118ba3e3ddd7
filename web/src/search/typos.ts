/**
 * Counts the letters that are missing, extra, wrong or swapped between `word` and a term. None is
 * forgiven below four letters, one below eight, and then two; beyond that the count is undefined.
 * If the word may be `unfinished`, the rest of a longer term costs between a half and one more.
 *
 * Terms should come in order, as the work on the letters that two of them share is done once.
 */
export function typosIn(word: string, unfinished: boolean): (term: string) => number | undefined {
  const most = Math.min(2, Math.floor(word.length / 4));
  const width = word.length + 1;
  // Row n holds the distances from a term's first n letters to each beginning of the word.
  const table = new Uint16Array(width * (width + most + 1)).map((_, at) => (at < width ? at : 0));
  const cell = (row: number, column: number) => table[row * width + column] ?? 0;
  let last = "";
  let rows = 0;
  let hopeless = false;

  const addRow = (term: string) => {
    const row = ++rows;
    const letter = term[row - 1];
    let least = row;
    table[row * width] = row;
    for (let column = 1; column < width; column++) {
      const wrong = cell(row - 1, column - 1) + (letter === word[column - 1] ? 0 : 1);
      let distance = Math.min(wrong, cell(row - 1, column) + 1, cell(row, column - 1) + 1);
      if (row > 1 && letter === word[column - 2] && term[row - 2] === word[column - 1]) {
        distance = Math.min(distance, cell(row - 2, column - 2) + 1);
      }
      table[row * width + column] = distance;
      least = Math.min(least, distance);
    }
    hopeless = least > most;
  };

  return (term) => {
    if (most === 0 || term.length < word.length - most) return undefined;
    let shared = 0;
    while (shared < rows && term[shared] === last[shared]) shared++;
    hopeless &&= shared === rows;
    rows = shared;
    last = term;
    while (!hopeless && rows < term.length) addRow(term);
    if (rows === term.length && cell(rows, word.length) <= most) return cell(rows, word.length);
    for (let row = word.length; unfinished && row <= rows; row++) {
      if (cell(row, word.length) <= most) return most + 1 - row / term.length / 2;
    }
    return undefined;
  };
}
