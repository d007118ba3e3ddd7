package dev.galley.book;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.source.Json;
import dev.galley.source.Limits;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads {@code book.toml} into {@link Settings}. Every key that is not read here gets a warning. */
final class SettingsReader {
    static final String FILE = "book.toml";

    private static final Set<String> RIGHT_TO_LEFT = Set.of(
            "ae", "ar", "ara", "arc", "ave", "egy", "fa", "fas", "he", "heb", "ku", "kur", "nqo", "pal", "per", "phn",
            "ps", "pus", "sam", "syc", "syr", "ur", "urd", "yi", "yid");

    private SettingsReader() {}

    static Settings read(Reads reads, List<Problem> problems) {
        Table toml = parse(reads, problems);
        Table book = toml.table("book");
        Table html = toml.table("output").table("html");
        Settings settings = new Settings(
                about(book),
                book.file("src").orElse(null),
                toml.table("build")
                        .file("build-dir")
                        .map(Settings.FileSetting::file)
                        .orElse(reads.root().resolve("book")),
                new Settings.Theme(
                        openLevels(html.table("fold")),
                        !html.flag("no-section-label", false),
                        html.files("additional-css"),
                        html.files("additional-js")));
        toml.warnOfUnreadKeys();
        return settings;
    }

    private static Settings.About about(Table book) {
        String language = book.text("language", "en");
        boolean rightToLeft = RIGHT_TO_LEFT.contains(language.split("[-_]", -1)[0].toLowerCase(Locale.ROOT));
        return new Settings.About(
                book.text("title", ""),
                book.text("description", ""),
                book.texts("authors"),
                language,
                book.choice("text-direction", List.of("ltr", "rtl"), rightToLeft ? "rtl" : "ltr"));
    }

    /** Sections start closed unless the book turns folding off or gives a level. */
    private static int openLevels(Table fold) {
        int level = fold.number("level", 0);
        return fold.flag("enable", true) ? level : Limits.CONTENTS_DEPTH;
    }

    private static Table parse(Reads reads, List<Problem> problems) {
        Path file = reads.root().resolve(FILE);
        Location whole = new Location(FILE, 0);
        String text = "";
        Map<?, ?> values = Map.of();
        try {
            if (!reads.probe(file).isMissing()) {
                text = reads.text(file);
                try (JsonParser parser = new TomlFactory().createParser(text)) {
                    values = Json.read(parser) instanceof Map<?, ?> table ? table : Map.of();
                }
            }
        } catch (UnreadableException e) {
            problems.add(e.at(whole, "cannot read the settings"));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            problems.add(whole.atLine(at == null ? 0 : Math.max(0, at.getLineNr()))
                    .error("the settings are not valid TOML: " + e.getOriginalMessage())
                    .withHint("a setting reads key = \"text\", under a [table] line"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Table(values, new KeyLines(text), reads, problems);
    }
}
