package dev.galley.export.backend;

import dev.galley.book.settings.BackendSettings;
import java.nio.file.Path;
import java.util.List;

/** How the output of one name will be made. */
sealed interface PlannedOutput {
    /** The output's table, which is empty for a built-in output that the book does not mention. */
    BackendSettings table();

    /** A copy of the site, at the path where mdBook puts it when a book has several backends. */
    record Html(BackendSettings table) implements PlannedOutput {}

    /** The chapters as the preprocessors leave them. */
    record Markdown(BackendSettings table) implements PlannedOutput {}

    record Pdf(BackendSettings table, Path chromium) implements PlannedOutput {}

    record LinkCheck(BackendSettings table) implements PlannedOutput {}

    /** A backend whose program, the first of the words, is installed. */
    record Program(BackendSettings table, List<String> words) implements PlannedOutput {}

    /** An optional backend that cannot be started. */
    record Skipped(BackendSettings table, String reason) implements PlannedOutput {}
}
