package dev.galley.format.mdbook;

import dev.galley.book.ContentsEntry;
import dev.galley.book.Href;
import dev.galley.book.ListedEntry;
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
 * Reads {@code SUMMARY.md} line by line. A CommonMark parser would lose entries, because it does not take a path with
 * spaces for a link, and it reads an item that is indented too far as code.
 */
final class SummaryParser {
    /** Tells a list of chapters from a chapter that happens to be called {@code summary.md}. */
    static final FileQuery<Boolean> LISTS_CHAPTERS = FileQuery.ofText("lists chapters", SummaryParser::listsChapters);

    private static final Pattern LIST_MARKER = Pattern.compile("(?:[-+*]|\\d{1,9}[.)])(?:\\s++|$)");
    private static final Pattern HEADING = Pattern.compile("#{1,6}(?:\\s++|$)");
    private static final Pattern DEFINITION = Pattern.compile("\\[([^]]++)]:\\s*+(\\S.*)");
    private static final Pattern UNDERLINE = Pattern.compile("\\s*+=++\\s*+");
    private static final int TAB_WIDTH = 4;

    /** How many lines one link may be wrapped over. */
    private static final int MAX_LINK_LINES = 4;

    private final Path folder;
    private final Location file;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<ListedEntry> topLevel = new ArrayList<>();
    private final Deque<OpenItem> openItems = new ArrayDeque<>();
    private boolean hasSeenHeading;
    private int entryCount;
    private boolean overLimit;

    /** A list item that later lines may add children to. */
    private record OpenItem(int indent, ListedEntry item) {}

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
            if (parser.topLevel.isEmpty() && !parser.overLimit) {
                problems.add(parser.file
                        .atLine(1)
                        .warning("the contents list no chapter")
                        .withHint("write an entry as - [Title](file.md)"));
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(parser.file, "cannot read the contents"));
        }
        // Contents over a limit give no chapters, or the author would wait for them to render before seeing the error.
        return parser.overLimit ? List.of() : parser.topLevel;
    }

    /** Whether most lines, apart from headings and rules, are links to files. */
    private static boolean listsChapters(String text) {
        int linkMajority = 0;
        for (SummaryLines lines = new SummaryLines(text); lines.hasNext(); ) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("#") && !isRule(line)) {
                linkMajority += line.contains("](") && line.endsWith(")") && !line.contains("://") ? 1 : -1;
            }
        }
        return linkMajority > 0;
    }

    private void parse(String text) {
        for (SummaryLines lines = new SummaryLines(text); lines.hasNext(); ) {
            Matcher definition = DEFINITION.matcher(lines.next().strip());
            // Every entry may name the same definition, so a long destination would cost its length each time.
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
        Location location = file.atLine(lines.lineNumber());
        if (line.isEmpty() || DEFINITION.matcher(line).matches()) {
            return;
        }
        if (isRule(line)) {
            addTopLevel(ListedEntry.label(Title.plain(""), ContentsEntry.Label.SEPARATOR, false, location));
            return;
        }
        Matcher heading = HEADING.matcher(line);
        if (heading.lookingAt()) {
            addHeading(withoutClosingMarks(line.substring(heading.end())), location);
            return;
        }
        Matcher item = LIST_MARKER.matcher(line);
        boolean isListItem = item.lookingAt();
        if (!isListItem && UNDERLINE.matcher(lines.peek()).matches()) {
            addHeading(line, location);
            lines.next();
            return;
        }
        String content = isListItem ? line.substring(item.end()) : line;
        SummaryLink.Scan scan = SummaryLink.scan(content, definitions);
        for (int lineCount = 1;
                scan.unfinished() && lineCount < MAX_LINK_LINES && isContinuation(lines.peek());
                lineCount++) {
            content = String.join(" ", content, lines.next().strip());
            scan = SummaryLink.scan(content, definitions);
        }
        if (scan.unfinished() && (isListItem || line.startsWith("["))) {
            countEntry(location);
            problems.add(location.error("this entry's link is not closed").withHint("write it as [Title](file.md)"));
        } else if (isListItem) {
            addItem(content, scan.links(), indent(indented), location);
        } else {
            scan.links().forEach(link -> addTopLevel(entry(link, false, location)));
        }
    }

    private void countEntry(Location entry) {
        if (++entryCount > Limits.MAX_CONTENTS_ENTRIES) {
            stopAtLimit(entry.error("the contents are over the limit of 100,000 entries"));
        }
    }

    private void stopAtLimit(Problem problem) {
        if (!overLimit) {
            problems.add(problem);
        }
        overLimit = true;
    }

    /** Whether {@code line} may be the rest of a link that was wrapped. */
    private static boolean isContinuation(String line) {
        String text = line.strip();
        return !text.isEmpty()
                && !text.startsWith("[")
                && !text.startsWith("#")
                && !LIST_MARKER.matcher(text).lookingAt();
    }

    /** A heading before everything else is the file's own title, which is not shown. */
    private void addHeading(String text, Location location) {
        if (hasSeenHeading || !topLevel.isEmpty()) {
            addTopLevel(ListedEntry.label(Title.parse(text), ContentsEntry.Label.PART, false, location));
        }
        hasSeenHeading = true;
    }

    private void addTopLevel(ListedEntry entry) {
        countEntry(entry.location());
        openItems.clear();
        topLevel.add(entry);
    }

    private void addItem(String content, List<SummaryLink> links, int indent, Location location) {
        // It takes two more spaces to make a child, as in CommonMark. One more space is taken for a typo.
        while (!openItems.isEmpty() && indent < openItems.getLast().indent() + 2) {
            openItems.removeLast();
        }
        if (openItems.size() >= Limits.MAX_CONTENTS_DEPTH) {
            stopAtLimit(location.error("the contents are nested over the limit of 32 deep"));
            return;
        }
        countEntry(location);
        List<ListedEntry> siblings =
                openItems.isEmpty() ? topLevel : openItems.getLast().item().children();
        // As in mdBook, whatever follows an item's first link is a remark.
        siblings.add(
                links.isEmpty()
                        ? ListedEntry.label(Title.parse(content), ContentsEntry.Label.DRAFT, true, location)
                        : entry(links.get(0), true, location));
        openItems.addLast(new OpenItem(indent, siblings.get(siblings.size() - 1)));
    }

    private ListedEntry entry(SummaryLink link, boolean numbered, Location location) {
        Title title = Title.parse(link.title());
        if (Href.isExternal(link.destination())) {
            return new ListedEntry(
                    title,
                    new ListedEntry.Resolved(new ContentsEntry.Link(link.destination(), null)),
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
            columns += line.charAt(i) == '\t' ? TAB_WIDTH - columns % TAB_WIDTH : 1;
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
