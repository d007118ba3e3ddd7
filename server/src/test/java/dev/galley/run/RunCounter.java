package dev.galley.run;

import dev.galley.testing.TestBook;
import java.nio.file.Files;

/** Counts how often a block has run, in a file outside the book. */
record RunCounter(TestBook book) {
    /** A line of Bash that counts one run. */
    static final String COUNT = "echo >> \"$TALLY\"\n";

    RunCounter {
        book.environment("TALLY", book.path("../tally").toString());
    }

    int runs() {
        return Files.exists(book.path("../tally")) ? book.read("../tally").length() : 0;
    }
}
