package dev.galley.check;

import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.MissingTargetDiagnosis;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Words the hint for a file that is not there. It knows all the book's files, so it finds one that has moved. */
final class MissingFileHints {
    private final Supplier<Map<String, Set<Path>>> byName;

    MissingFileHints(RenderedSite rendered) {
        byName = new Lazy<>(() -> {
            Map<String, Set<Path>> index = new HashMap<>();
            Stream.of(
                            rendered.pages().values().stream()
                                    .filter(page -> page.page().failure() == null)
                                    .map(LinkedPage::file),
                            rendered.copiedFiles().values().stream(),
                            rendered.assets().unlistedMarkdown().keySet().stream())
                    .flatMap(files -> files)
                    .forEach(file -> index.computeIfAbsent(key(FileNames.name(file)), name -> new HashSet<>())
                            .add(file));
            return index;
        });
    }

    /** For a path that is written in {@code file}, which is never itself suggested. */
    String of(MissingTargetDiagnosis advice, Path file) {
        if (!advice.obstacle().isEmpty()) {
            return advice.obstacle();
        }
        Optional<Path> nearest = Optional.ofNullable(advice.nearest());
        return nearest.filter(found -> key(FileNames.name(found)).equals(key(advice.name())))
                .or(() -> onlyFileNamed(advice.name()).filter(found -> !found.equals(file)))
                .or(() -> nearest.filter(found -> !found.equals(file)))
                .map(found -> Suggestions.hint(FileNames.relative(FileNames.parent(file), found)))
                .orElse("");
    }

    /** Any folder may have a README or an index, so that one has says nothing. */
    Optional<Path> onlyFileNamed(String name) {
        String stem = FileNames.withoutExtension(key(name));
        Set<Path> files = byName.get().getOrDefault(key(name), Set.of());
        return files.size() == 1 && !stem.equals("readme") && !stem.equals("index")
                ? files.stream().findAny()
                : Optional.empty();
    }

    private static String key(String name) {
        return FileNames.nfc(name).toLowerCase(Locale.ROOT);
    }
}
