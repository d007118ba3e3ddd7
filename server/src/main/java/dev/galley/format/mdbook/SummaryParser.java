package dev.galley.format.mdbook;

import dev.galley.book.ContentsEntry;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code SUMMARY.md} line by line. A CommonMark parser would lose entries, because it does not take a path with
 * spaces for a link, and it reads an item that is indented too far as code.
 */
final class SummaryParser {
    /** Tells a list of chapters from a chapter that happens to be called {@code summary.md}. */
    static final FileQuery<Boolean> LISTS_CHAPTERS = FileQuery.ofText("lists chapters", SummaryParser::listsChapters);

    private static final Pattern LIST_MARKER = Pattern.compile("(?:[-+*]|\\d{1,9}[.)])(?:\\s++|$)");
    private static final Pattern HEADING = Pattern.compile("#{1,6}(?:\\s++|$)");
    private static final Pattern DEFINITION = Pattern.compile("\\[([^]]++)]:\\s*+(.*)");
    private static final Pattern UNDERLINE = Pattern.compile("\\s*+=++\\s*+| {0,3}+-++\\s*+");
    private static final Pattern QUOTE_MARKS = Pattern.compile("(?: {0,3}+> ?+)++");
    private static final int TAB_WIDTH = 4;

    /** How many lines one link may be wrapped over. */
    private static final int MAX_LINK_LINES = 4;

    private final Location file;
    private final SummaryEntries entries;
    private final Map<String, String> definitions = new HashMap<>();
    private Section section = Section.START;

    /** The section in which the block quote around the current line started, or null outside a quote. */
    private @Nullable Section quoteStart;

    /** Whether the current line follows a list item with no blank line between them. */
    private boolean followsItem;

    /** Whether the current line follows a line that starts with an HTML tag, with no blank line between them. */
    private boolean followsTag;

    /** Where the parser is in the file. In mdBook, that decides whether a link outside a list is a chapter. */
    private enum Section {
        /** Nothing but comments, HTML and link definitions has been read. */
        START,
        /** Before or after the numbered chapters, where every link is a chapter. */
        UNNUMBERED,
        /** After a part title, and before the part's list. */
        PART_START,
        NUMBERED;

        boolean takesEveryLink() {
            return this == START || this == UNNUMBERED;
        }
    }

    private SummaryParser(Path summary, TrackedReader reader, List<Problem> problems) {
        this.file = reader.location(summary, 0);
        this.entries = new SummaryEntries(FileNames.parent(summary), reader, problems);
    }

    static List<ListedEntry> read(Path summary, TrackedReader reader, List<Problem> problems) {
        SummaryParser parser = new SummaryParser(summary, reader, problems);
        try {
            parser.parse(FrontMatter.of(reader.text(summary), parser.file).body());
            if (parser.entries.topLevel().isEmpty() && !parser.entries.isOverLimit()) {
                problems.add(parser.file
                        .atLine(1)
                        .warning("the contents list no chapter")
                        .withHint("write an entry as - [Title](file.md)"));
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(parser.file, "cannot read the contents"));
        }
        return parser.entries.topLevel();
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
        if (text.contains("]:")) {
            readDefinitions(text);
        }
        SummaryLines lines = new SummaryLines(text);
        while (lines.hasNext() && !entries.isOverLimit()) {
            parseNext(lines);
        }
    }

    private void readDefinitions(String text) {
        for (SummaryLines lines = new SummaryLines(text); lines.hasNext(); ) {
            Matcher definition = DEFINITION.matcher(lines.next().strip());
            if (definition.matches() && definitions.size() < Limits.MAX_CONTENTS_ENTRIES) {
                String destination =
                        definition.group(2).isEmpty() ? lines.peek().strip() : definition.group(2);
                // Every entry may name the same definition, so a long destination would cost its length each time.
                if (!destination.isEmpty() && destination.length() <= Limits.MAX_PATH_CHARACTERS) {
                    definitions.putIfAbsent(SummaryLink.normalizeLabel(definition.group(1)), destination);
                }
            }
        }
    }

    private void parseNext(SummaryLines lines) {
        String indented = unquote(lines.next());
        String line = indented.strip();
        if (line.isEmpty() || DEFINITION.matcher(line).matches()) {
            followsItem = false;
            followsTag = false;
            return;
        }
        Location location = file.atLine(lines.lineNumber());
        int indent = width(indented, indented.length() - indented.stripLeading().length());
        Matcher item = LIST_MARKER.matcher(line);
        Matcher heading = HEADING.matcher(line);
        if (item.lookingAt() && !isRule(line)) {
            int textIndent = width(indented, indented.indexOf(line.charAt(0)) + item.end());
            boolean textIsBelow = item.end() == line.length();
            String text =
                    textIsBelow && continuesItem(lines.peek(), indent) ? lines.next() : line.substring(item.end());
            textIndent = Math.min(textIndent + (textIsBelow ? 1 : 0), indent + TAB_WIDTH);
            readItem(text.strip(), indent, textIndent, location, lines);
        } else if (entries.isInsideItem(indent)) {
            if (line.startsWith("[")
                    && !SummaryLink.scan(line, definitions).links().isEmpty()) {
                entries.report(location.note("this link is inside the list item above, so it is no entry")
                        .withHint("start the line with - to make it a chapter"));
            }
        } else if (isRule(line)) {
            followsItem = false;
            section = section.takesEveryLink() ? Section.UNNUMBERED : Section.NUMBERED;
            entries.addLabel(Title.plain(""), ContentsEntry.Label.SEPARATOR, location);
        } else if (heading.lookingAt()) {
            readHeading(line.substring(heading.end()), !line.startsWith("##"), location);
        } else if (lines.peek().contains("=") && UNDERLINE.matcher(lines.peek()).matches()) {
            readHeading(line, true, location);
            lines.next();
        } else {
            readText(line, location, lines);
        }
    }

    /** mdBook reads a block quote before or after the numbered chapters, and skips one among them. */
    private String unquote(String line) {
        Matcher marks = QUOTE_MARKS.matcher(line);
        if (!marks.lookingAt()) {
            quoteStart = null;
            return line;
        }
        quoteStart = quoteStart == null ? section : quoteStart;
        return quoteStart.takesEveryLink() ? line.substring(marks.end()) : "";
    }

    /** As in mdBook, whatever follows an item's first link is a remark. An item without a link is a draft. */
    private void readItem(String text, int indent, int textIndent, Location location, SummaryLines lines) {
        section = Section.NUMBERED;
        followsItem = true;
        SummaryLink.Scan scan = scanWrapped(text, lines);
        if (scan.unfinished()) {
            reportUnclosed(location);
        } else {
            SummaryLink link = scan.links().isEmpty()
                    ? new SummaryLink(text, "")
                    : scan.links().get(0);
            entries.addItem(link, indent, textIndent, location);
        }
    }

    /** A heading before everything else is the file's own title, which is not shown. */
    private void readHeading(String text, boolean isTopLevel, Location location) {
        followsItem = false;
        List<SummaryLink> links = SummaryLink.scan(text, definitions).links();
        if (!isTopLevel && section.takesEveryLink() && !links.isEmpty()) {
            links.forEach(link -> entries.addUnnumbered(link, location));
        } else if (section != Section.START) {
            entries.addLabel(SummaryTitles.parseHeading(text), ContentsEntry.Label.PART, location);
            section = isTopLevel ? Section.PART_START : section;
        }
        section = section == Section.START ? Section.UNNUMBERED : section;
    }

    /**
     * mdBook skips the text that follows a part title or runs on from a list item. A line there that starts with a link
     * was meant as a chapter, and is read as one.
     */
    private void readText(String line, Location location, SummaryLines lines) {
        boolean isRemark = section == Section.PART_START || followsItem;
        SummaryLink.Scan scan = scanWrapped(line, lines);
        if (scan.unfinished() && line.startsWith("[")) {
            reportUnclosed(location);
        } else if (!isRemark || line.startsWith("[")) {
            scan.links().forEach(link -> entries.addUnnumbered(link, location));
        }
        followsTag |= line.startsWith("<") && scan.links().isEmpty();
        if (followsItem || followsTag) {
            return;
        }
        if (section != Section.PART_START || lines.peek().isBlank()) {
            section = Section.UNNUMBERED;
        }
        // Hyphens directly below text make a heading of that text. Below a chapter, they were meant as a separator.
        boolean isSeparator = !scan.links().isEmpty() && isRule(lines.peek());
        if (quoteStart == null
                && !isSeparator
                && UNDERLINE.matcher(lines.peek()).matches()) {
            lines.next();
        }
    }

    /** Scans {@code text}, together with the next lines if it ends in the middle of its first link. */
    private SummaryLink.Scan scanWrapped(String text, SummaryLines lines) {
        String joined = text;
        SummaryLink.Scan scan = SummaryLink.scan(joined, definitions);
        for (int count = 1; scan.unfinished() && count < MAX_LINK_LINES && continuesLink(lines.peek()); count++) {
            joined = String.join(" ", joined, lines.next().strip());
            scan = SummaryLink.scan(joined, definitions);
        }
        return scan;
    }

    private void reportUnclosed(Location location) {
        entries.report(location.error("this entry's link is not closed").withHint("write it as [Title](file.md)"));
    }

    /** Whether {@code line} may be the rest of a link that was wrapped. */
    private static boolean continuesLink(String line) {
        String text = line.strip();
        return !text.isEmpty()
                && !text.startsWith("[")
                && !text.startsWith("#")
                && !LIST_MARKER.matcher(text).lookingAt();
    }

    /** Whether {@code line} holds the link of an item whose marker, at {@code indent}, has a line to itself. */
    private static boolean continuesItem(String line, int indent) {
        return line.stripLeading().startsWith("[") && width(line, line.indexOf('[')) > indent;
    }

    /** The number of columns that the first {@code length} characters of {@code line} take. */
    private static int width(String line, int length) {
        int columns = 0;
        for (int i = 0; i < length; i++) {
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
}
