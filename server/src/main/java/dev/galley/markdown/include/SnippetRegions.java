package dev.galley.markdown.include;

import dev.galley.markdown.text.LineIndex;
import dev.galley.source.FileQuery;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The named regions of a file that has the markup of Javadoc snippets (JEP 413). A region has the line of the tag that
 * opens it and the line of its {@code @end}, because code may stand before either comment.
 *
 * @param regions the lines of each region with a name, in the order of their starts
 * @param markupStarts for each line with markup, the index at which that comment starts
 * @param replacedLines the lines that a {@code @replace} applies to
 */
record SnippetRegions(Map<String, List<LineRange>> regions, Map<Integer, Integer> markupStarts, BitSet replacedLines) {
    static final SnippetRegions NONE = new SnippetRegions(Map.of(), Map.of(), new BitSet());

    private static final FileQuery<SnippetRegions> IN_JAVA =
            FileQuery.ofText("snippet regions", text -> new Scanner().scan(text, SnippetMarkup::inJava));
    private static final FileQuery<SnippetRegions> IN_PROPERTIES = FileQuery.ofText(
            "snippet regions in properties", text -> new Scanner().scan(text, SnippetMarkup::inProperties));

    /** As in Javadoc, every file but a properties file has Java's comments. */
    static FileQuery<SnippetRegions> queryFor(Path file) {
        return FileNames.name(file).endsWith(".properties") ? IN_PROPERTIES : IN_JAVA;
    }

    Set<String> names() {
        return regions.keySet();
    }

    List<LineRange> named(String name) {
        return regions.getOrDefault(name, List.of());
    }

    boolean hasMarkup(int index) {
        return markupStarts.containsKey(index);
    }

    /** The {@code line} at {@code index} without its markup. */
    String code(int index, String line) {
        return line.substring(0, Math.min(line.length(), markupStarts.getOrDefault(index, line.length())));
    }

    private static final class Region {
        private final SnippetMarkup.Tag tag;
        private final int from;
        private int to = LineRange.OPEN_END;

        Region(SnippetMarkup.Tag tag, int from) {
            this.tag = tag;
            this.from = from;
        }
    }

    /** Pairs each {@code @end} with the region that it names, or else with the open region that started last. */
    private static final class Scanner {
        private final Map<String, List<Region>> byName = new LinkedHashMap<>();
        private final Map<Integer, Integer> markupStarts = new HashMap<>();
        private final BitSet replacedLines = new BitSet();

        /** The regions that an {@code @end} may close, under their name and under "". The latest is first. */
        private final Map<String, Deque<Region>> candidates = new HashMap<>();

        private int openReplacements;

        SnippetRegions scan(String text, Function<String, Optional<SnippetMarkup>> markupOf) {
            List<String> lines = new LineIndex(text);
            List<SnippetMarkup.Tag> deferred = List.of();
            for (int line = 0; line < lines.size(); line++) {
                replacedLines.set(line, openReplacements > 0);
                apply(deferred, line);
                deferred = List.of();
                SnippetMarkup markup = markupOf.apply(lines.get(line)).orElse(null);
                if (markup != null) {
                    markupStarts.put(line, markup.start());
                    if (markup.forNextLine()) {
                        deferred = markup.tags();
                    } else {
                        apply(markup.tags(), line);
                    }
                }
            }
            Map<String, List<LineRange>> regions = new LinkedHashMap<>();
            byName.forEach((name, found) -> regions.put(name, rangesOf(found)));
            return new SnippetRegions(regions, markupStarts, replacedLines);
        }

        /** Javadoc shows only a region that {@code @start} opens, so such a region wins over another of its name. */
        private static List<LineRange> rangesOf(List<Region> found) {
            List<Region> started = found.stream()
                    .filter(region -> region.tag.name().equals("start"))
                    .toList();
            return (started.isEmpty() ? found : started)
                    .stream()
                            .map(region -> new LineRange(region.from, region.to))
                            .toList();
        }

        private void apply(List<SnippetMarkup.Tag> tags, int line) {
            for (SnippetMarkup.Tag tag : tags) {
                String name = tag.region();
                if (tag.name().equals("end")) {
                    close(name == null ? "" : name, line);
                } else if (name != null) {
                    open(name, new Region(tag, line));
                }
                if (tag.name().equals("replace")) {
                    replacedLines.set(line);
                }
            }
        }

        private void open(String name, Region region) {
            candidatesFor("").push(region);
            if (!name.isEmpty()) {
                candidatesFor(name).push(region);
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(region);
            }
            openReplacements += region.tag.name().equals("replace") ? 1 : 0;
        }

        private void close(String name, int line) {
            Deque<Region> regions = candidatesFor(name);
            while (!regions.isEmpty()) {
                Region region = regions.pop();
                if (region.to == LineRange.OPEN_END) {
                    region.to = line + 1;
                    openReplacements -= region.tag.name().equals("replace") ? 1 : 0;
                    return;
                }
            }
        }

        private Deque<Region> candidatesFor(String name) {
            return candidates.computeIfAbsent(name, key -> new ArrayDeque<>());
        }
    }
}
