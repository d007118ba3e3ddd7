package dev.galley.site;

import dev.galley.source.FileNames;
import dev.galley.source.Nearest;
import dev.galley.source.Once;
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
final class Hints {
    private final Supplier<Map<String, Set<Path>>> byName;

    Hints(Survey survey, Assets assets) {
        byName = new Once<>(() -> {
            Map<String, Set<Path>> index = new HashMap<>();
            Stream.of(
                            survey.pages().values().stream()
                                    .filter(page -> page.page().failure() == null)
                                    .map(LinkedPage::file),
                            survey.files().values().stream().map(Resource.Copied::file),
                            assets.markdown().keySet().stream())
                    .flatMap(files -> files)
                    .forEach(file -> index.computeIfAbsent(key(FileNames.name(file)), name -> new HashSet<>())
                            .add(file));
            return index;
        });
    }

    /** For a path that is written in {@code file}, which is never itself suggested. */
    String of(Advice advice, Path file) {
        if (!advice.obstacle().isEmpty()) {
            return advice.obstacle();
        }
        Optional<Path> nearest = Optional.ofNullable(advice.nearest());
        return nearest.filter(found -> key(FileNames.name(found)).equals(key(advice.name())))
                .or(() -> onlyFileNamed(advice.name()).filter(found -> !found.equals(file)))
                .or(() -> nearest.filter(found -> !found.equals(file)))
                .map(found -> Nearest.hint(FileNames.relative(FileNames.folder(file), found)))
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
        return FileNames.composed(name).toLowerCase(Locale.ROOT);
    }
}
