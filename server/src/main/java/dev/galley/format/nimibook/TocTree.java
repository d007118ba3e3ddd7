package dev.galley.format.nimibook;

import dev.galley.book.ContentsEntry;
import dev.galley.book.ListedEntry;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.Title;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.TocEntry;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Nests nimibook's flat list of entries by their depths, and resolves their files and titles. */
final class TocTree {
    /** The tags that a title keeps. */
    private static final String STYLE_TAGS = "b|i|u|s|em|strong|code|kbd|del|sub|sup|small|mark";

    /** A {@code <} that starts no inline element of HTML, as in {@code Table<K, V>}. */
    private static final Pattern LITERAL_BRACKET =
            Pattern.compile("<(?!/?(?:" + STYLE_TAGS + "|a|abbr|br|font|img|span|tt)(?:\\s[^<>]*+)?/?>)");

    private TocTree() {}

    static List<ListedEntry> build(List<TocEntry> entries, Path srcDir, TrackedReader reader, List<Problem> problems) {
        List<ListedEntry> top = new ArrayList<>();
        List<List<ListedEntry>> openLevels = new ArrayList<>(List.of(top));
        Set<String> paths = new HashSet<>();
        for (TocEntry entry : entries) {
            int depth = Math.max(0, Math.min(entry.depth(), openLevels.size() - 1));
            if (depth == Limits.MAX_CONTENTS_DEPTH) {
                problems.add(entry.location().error("the contents are nested over the limit of 32 deep"));
                continue;
            }
            ListedEntry listed = new ListedEntry(
                    title(entry.title()),
                    destination(entry, !paths.add(entry.path()), srcDir, reader, problems),
                    entry.numbered(),
                    entry.location());
            openLevels.subList(depth + 1, openLevels.size()).clear();
            openLevels.get(depth).add(listed);
            openLevels.add(listed.children());
        }
        return top;
    }

    private static ListedEntry.Destination destination(
            TocEntry entry, boolean isRepeat, Path srcDir, TrackedReader reader, List<Problem> problems) {
        if (!entry.path().isEmpty()) {
            try {
                Path file = reader.resolve(srcDir, RelativePaths.normalize(entry.path()));
                if (!NimSettings.isProgram(file) && !FileNames.isMarkdown(entry.path())) {
                    throw new UnreadableFileException(
                            "a chapter is a .nim or a .md file", "a name with a dot in it needs its extension");
                }
                if (!file.startsWith(srcDir)) {
                    problems.add(entry.location()
                            .note(entry.path() + " is outside srcDir, and Galley publishes it inside the site")
                            .withHint("nimibook writes its page outside homeDir"));
                }
                // nimibook lets the contents list a file again. Such an entry is a link to the top of the chapter.
                return new ListedEntry.File(file, isRepeat ? "#" : "");
            } catch (UnreadableFileException e) {
                problems.add(e.at(entry.location(), "cannot read the chapter " + entry.path()));
            }
        }
        return new ListedEntry.Resolved(ContentsEntry.Label.DRAFT);
    }

    /** nimibook writes a title into its pages as HTML. */
    private static Title title(String html) {
        if (!html.contains("<") && !html.contains("&")) {
            return Title.plain(html.strip().replaceAll("\\s++", " "));
        }
        Document parsed = Jsoup.parseBodyFragment(
                LITERAL_BRACKET.matcher(html).replaceAll("&lt;").replaceAll("<br */?>|\\s++", " "));
        Document clean = new Cleaner(Safelist.none().addTags(STYLE_TAGS.split("\\|", -1))).clean(parsed);
        clean.outputSettings().prettyPrint(false);
        return new Title(clean.body().text(), clean.body().html().strip());
    }
}
