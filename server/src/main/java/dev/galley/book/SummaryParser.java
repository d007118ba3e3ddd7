package dev.galley.book;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.Title;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.source.FileQuery;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code SUMMARY.md} line by line. That is more forgiving than CommonMark, to which a path with spaces is no
 * link and an item indented too far is code: no entry is lost to either.
 */
final class SummaryParser {
    /** Tells a list of chapters from a chapter that happens to be called {@code summary.md}. */
    static final FileQuery<Boolean> LISTS_CHAPTERS = FileQuery.ofText("lists chapters", SummaryParser::listsChapters);

    private static final Pattern ITEM = Pattern.compile("(?:[-+*]|\\d{1,9}[.)])(?:\\s++|$)");
    private static final Pattern HEADING = Pattern.compile("#{1,6}(?:\\s++|$)");
    private static final Pattern DEFINITION = Pattern.compile("\\[([^]]++)]:\\s*+(\\S.*)");
    private static final Pattern UNDERLINE = Pattern.compile("\\s*+=++\\s*+");
    private static final int TAB = 4;

    /** How many lines one link may be wrapped over. */
    private static final int WRAP = 4;

    private final Path folder;
    private final Location file;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<ListedEntry> top = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean titled;
    private int entries;
    private boolean overLimit;

    private record Open(int indent, ListedEntry item) {}

    private SummaryParser(Path summary, TrackedReader reader, List<Problem> problems) {
        this.folder = FileNames.parent(summary);
        this.file = reader.location(summary, 0);
        this.reader = reader;
        this.problems = problems;
    }

    static List<ListedEntry> read(Path summary, TrackedReader reader, List<Problem> problems) {
        SummaryParser parser = new SummaryParser(summary, reader, problems);
        try {
            parser.parse(FrontMatter.of(reader.text(summary), parser.file).body());
            if (parser.top.isEmpty() && !parser.overLimit) {
                problems.add(parser.file
                        .atLine(1)
                        .warning("the contents list no chapter")
                        .withHint("write an entry as - [Title](file.md)"));
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(parser.file, "cannot read the contents"));
        }
        // Rendering the chapters that fit would make the author wait for the error.
        return parser.overLimit ? List.of() : parser.top;
    }

    private static boolean listsChapters(String text) {
        int lead = 0;
        for (SummaryLines lines = new SummaryLines(text); lines.hasNext(); ) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("#") && !isRule(line)) {
                lead += line.contains("](") && line.endsWith(")") && !line.contains("://") ? 1 : -1;
            }
        }
        return lead > 0;
    }

    private void parse(String text) {
        for (SummaryLines lines = new SummaryLines(text); lines.hasNext(); ) {
            Matcher definition = DEFINITION.matcher(lines.next().strip());
            // Every entry may name the same definition, so a long one would cost its length each time.
            if (definition.matches()
                    && definition.group(2).length() <= Limits.MAX_PATH_CHARACTERS
                    && definitions.size() < Limits.MAX_CONTENTS_ENTRIES) {
                definitions.putIfAbsent(definition.group(1).toLowerCase(Locale.ROOT), definition.group(2));
            }
        }
        SummaryLines lines = new SummaryLines(text);
        while (lines.hasNext() && !overLimit) {
            parseNext(lines);
        }
    }

    private void parseNext(SummaryLines lines) {
        String indented = lines.next();
        String line = indented.strip();
        Location location = file.atLine(lines.number());
        if (line.isEmpty() || DEFINITION.matcher(line).matches()) {
            return;
        }
        if (isRule(line)) {
            addAtTop(ListedEntry.label(Title.plain(""), ContentsEntry.Label.SEPARATOR, false, location));
            return;
        }
        Matcher heading = HEADING.matcher(line);
        if (heading.lookingAt()) {
            heading(withoutClosingMarks(line.substring(heading.end())), location);
            return;
        }
        Matcher item = ITEM.matcher(line);
        boolean listed = item.lookingAt();
        if (!listed && UNDERLINE.matcher(lines.peek()).matches()) {
            heading(line, location);
            lines.next();
            return;
        }
        String content = listed ? line.substring(item.end()) : line;
        SummaryLink.Scan scan = SummaryLink.scan(content, definitions);
        for (int used = 1; scan.unfinished() && used < WRAP && continues(lines.peek()); used++) {
            content = String.join(" ", content, lines.next().strip());
            scan = SummaryLink.scan(content, definitions);
        }
        if (scan.unfinished() && (listed || line.startsWith("["))) {
            count(location);
            problems.add(location.error("this entry's link is not closed").withHint("write it as [Title](file.md)"));
        } else if (listed) {
            addItem(content, scan.links(), indent(indented), location);
        } else {
            scan.links().forEach(link -> addAtTop(entry(link, false, location)));
        }
    }

    private void count(Location entry) {
        if (++entries > Limits.MAX_CONTENTS_ENTRIES) {
            stop(entry.error("the contents are over the limit of 100,000 entries"));
        }
    }

    private void stop(Problem problem) {
        if (!overLimit) {
            problems.add(problem);
        }
        overLimit = true;
    }

    private static boolean continues(String line) {
        String text = line.strip();
        return !text.isEmpty()
                && !text.startsWith("[")
                && !text.startsWith("#")
                && !ITEM.matcher(text).lookingAt();
    }

    /** A heading before everything else is the file's own title, which is not shown. */
    private void heading(String text, Location location) {
        if (titled || !top.isEmpty()) {
            addAtTop(ListedEntry.label(Title.parse(text), ContentsEntry.Label.PART, false, location));
        }
        titled = true;
    }

    private void addAtTop(ListedEntry entry) {
        count(entry.location());
        open.clear();
        top.add(entry);
    }

    private void addItem(String content, List<SummaryLink> links, int indent, Location location) {
        // One space more than its neighbour is a slip; two make a child, as in CommonMark.
        while (!open.isEmpty() && indent < open.getLast().indent() + 2) {
            open.removeLast();
        }
        if (open.size() >= Limits.MAX_CONTENTS_DEPTH) {
            stop(location.error("the contents are nested over the limit of 32 deep"));
            return;
        }
        count(location);
        List<ListedEntry> siblings =
                open.isEmpty() ? top : open.getLast().item().children();
        // As in mdBook, whatever follows an item's first link is a remark.
        siblings.add(
                links.isEmpty()
                        ? ListedEntry.label(Title.parse(content), ContentsEntry.Label.DRAFT, true, location)
                        : entry(links.get(0), true, location));
        open.addLast(new Open(indent, siblings.get(siblings.size() - 1)));
    }

    private ListedEntry entry(SummaryLink link, boolean numbered, Location location) {
        Title title = Title.parse(link.title());
        if (Href.isExternal(link.destination())) {
            return new ListedEntry(
                    title,
                    new ListedEntry.Settled(new ContentsEntry.Link(link.destination(), null)),
                    numbered,
                    location);
        }
        if (!Href.parse(link.destination()).path().isEmpty()) {
            try {
                return new ListedEntry(title, SummaryFileResolver.of(link, folder, reader), numbered, location);
            } catch (UnreadableFileException e) {
                problems.add(e.at(location, "cannot read this entry's chapter").withKind(Problem.Kind.MISSING_CHAPTER));
            }
        }
        return ListedEntry.label(title, ContentsEntry.Label.DRAFT, numbered, location);
    }

    private static int indent(String line) {
        int columns = 0;
        for (int i = 0; i < line.length() && Character.isWhitespace(line.charAt(i)); i++) {
            columns += line.charAt(i) == '\t' ? TAB - columns % TAB : 1;
        }
        return columns;
    }

    private static boolean isRule(String line) {
        String marks = line.replace(" ", "").replace("\t", "");
        return marks.length() >= 3
                && "-*_".indexOf(marks.charAt(0)) >= 0
                && marks.chars().allMatch(c -> c == marks.charAt(0));
    }

    private static String withoutClosingMarks(String heading) {
        int end = heading.length();
        while (end > 0 && heading.charAt(end - 1) == '#') {
            end--;
        }
        return end > 0 && heading.charAt(end - 1) == ' ' ? heading.substring(0, end) : heading;
    }
}
