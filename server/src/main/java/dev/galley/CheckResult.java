package dev.galley;

import dev.galley.diagnostic.Problem;
import dev.galley.export.verify.BookCheck;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of {@link Galley#check}. */
public final class CheckResult {
    /** How the export compares with the book. */
    public enum ExportStatus {
        /** There is no export. That does not fail the check. */
        NONE,
        /** A build would change nothing. */
        CURRENT,
        /** The export lacks files or has outdated ones. A diagnostic names them. */
        STALE,
        /** The export is current in all that can be compared without running the book's code. */
        UNSURE
    }

    private final List<Problem> argumentNotes;
    private final BookCheck check;

    CheckResult(List<Problem> argumentNotes, BookCheck check) {
        this.argumentNotes = List.copyOf(argumentNotes);
        this.check = check;
    }

    /** Whether there is no error, and no link, anchor, image or redirect that leads nowhere. */
    public boolean passed() {
        return check.passed();
    }

    /** How many pages were checked. */
    public int pages() {
        return check.pages();
    }

    /** What is wrong with the book, by file and line, followed by what is wrong with its export. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(argumentNotes.stream(), check.problems().stream())
                .map(Diagnostic::new)
                .toList();
    }

    /** How many errors and warnings there are of each {@link Diagnostic#kind} that occurs. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        check.counts().forEach((kind, count) -> counts.put(kind.label(), count));
        return Collections.unmodifiableMap(counts);
    }

    /** How the export compares with the book. */
    public ExportStatus exportStatus() {
        return switch (check.export()) {
            case NONE -> ExportStatus.NONE;
            case CURRENT -> ExportStatus.CURRENT;
            case STALE -> ExportStatus.STALE;
            case UNSURE -> ExportStatus.UNSURE;
        };
    }
}
