package dev.galley.run;

import dev.galley.source.Problem;

/**
 * What went wrong with a block. It names no place in the Markdown, so it stays true when the block moves.
 *
 * @param line of the block's code, or 0
 */
record Failure(int line, String message, String hint) {
    Problem in(Cell cell) {
        return cell.at(line).error(message).withHint(hint);
    }
}
