package dev.galley.markdown.include;

/** The lines from index {@code from} up to, but not including, index {@code to}. Either may be beyond a file's end. */
record LineRange(int from, int to) {
    /** The end of a range that runs to the end of the file. */
    static final int OPEN_END = Integer.MAX_VALUE;

    boolean isEmptyIn(int lineCount) {
        return from >= Math.min(to, lineCount);
    }
}
