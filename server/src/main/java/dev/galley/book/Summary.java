package dev.galley.book;

import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.Title;
import dev.galley.source.Aspect;
import dev.galley.source.FileNames;
import dev.galley.source.Limits;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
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
final class Summary {
    /** Tells a list of chapters from a chapter that happens to be called {@code summary.md}. */
    static final Aspect<Boolean> LISTS_CHAPTERS = Aspect.ofText("lists chapters", Summary::listsChapters);

    private static final Pattern ITEM = Pattern.compile("(?:[-+*]|\\d{1,9}[.)])(?:\\s++|$)");
    private static final Pattern HEADING = Pattern.compile("#{1,6}(?:\\s++|$)");
    private static final Pattern DEFINITION = Pattern.compile("\\[([^]]++)]:\\s*+(\\S.*)");
    private static final int TAB = 4;

    /** How many lines one link may be wrapped over. */
    private static final int WRAP = 4;

    private final Path folder;
    private final Location file;
    private final Reads reads;
    private final List<Problem> problems;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<Listed> top = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean titled;

    private record Open(int indent, Listed item) {}

    private Summary(Path summary, Reads reads, List<Problem> problems) {
        this.folder = FileNames.folder(summary);
        this.file = reads.location(summary, 0);
        this.reads = reads;
        this.problems = problems;
    }

    static List<Listed> read(Path summary, Reads reads, List<Problem> problems) {
        Summary reader = new Summary(summary, reads, problems);
        try {
            reader.parse(FrontMatter.of(reads.text(summary), reader.file).body());
            if (reader.top.isEmpty()) {
                problems.add(reader.file
                        .atLine(1)
                        .warning("the contents list no chapter")
                        .withHint("write an entry as - [Title](file.md)"));
            }
        } catch (UnreadableException e) {
            problems.add(e.at(reader.file, "cannot read the contents"));
        }
        return reader.top;
    }

    private static boolean listsChapters(String text) {
        List<String> lines = SummaryText.lines(text).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !isRule(line))
                .toList();
        return lines.stream()
                                .filter(line -> line.contains("](") && line.endsWith(")") && !line.contains("://"))
                                .count()
                        * 2
                > lines.size();
    }

    private void parse(String text) {
        List<String> lines = SummaryText.lines(text);
        for (String line : lines) {
            Matcher definition = DEFINITION.matcher(line.strip());
            if (definition.matches()) {
                definitions.putIfAbsent(definition.group(1).toLowerCase(Locale.ROOT), definition.group(2));
            }
        }
        int index = 0;
        while (index < lines.size()) {
            index += parseAt(lines, index);
        }
    }

    /** Returns the number of lines used. */
    private int parseAt(List<String> lines, int index) {
        String line = lines.get(index).strip();
        Location location = file.atLine(index + 1);
        if (line.isEmpty() || DEFINITION.matcher(line).matches()) {
            return 1;
        }
        if (isRule(line)) {
            addAtTop(Listed.label(Title.plain(""), Entry.Label.SEPARATOR, false, location));
            return 1;
        }
        Matcher heading = HEADING.matcher(line);
        if (heading.lookingAt()) {
            heading(withoutClosingMarks(line.substring(heading.end())), location);
            return 1;
        }
        Matcher item = ITEM.matcher(line);
        boolean listed = item.lookingAt();
        if (!listed && index + 1 < lines.size() && lines.get(index + 1).strip().matches("=++")) {
            heading(line, location);
            return 2;
        }
        String content = listed ? line.substring(item.end()) : line;
        SummaryLink.Scan scan = SummaryLink.scan(content, definitions);
        int used = 1;
        while (scan.unfinished() && used < WRAP && index + used < lines.size() && continues(lines.get(index + used))) {
            content = String.join(" ", content, lines.get(index + used++).strip());
            scan = SummaryLink.scan(content, definitions);
        }
        if (scan.unfinished() && (listed || line.startsWith("["))) {
            problems.add(location.error("this entry's link is not closed").withHint("write it as [Title](file.md)"));
        } else if (listed) {
            addItem(content, scan.links(), indent(lines.get(index)), location);
        } else {
            scan.links().forEach(link -> addAtTop(entry(link, false, location)));
        }
        return used;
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
            addAtTop(Listed.label(Title.parse(text), Entry.Label.PART, false, location));
        }
        titled = true;
    }

    private void addAtTop(Listed entry) {
        open.clear();
        top.add(entry);
    }

    private void addItem(String content, List<SummaryLink> links, int indent, Location location) {
        // One space more than its neighbour is a slip; two make a child, as in CommonMark.
        while (!open.isEmpty() && indent < open.getLast().indent() + 2) {
            open.removeLast();
        }
        if (open.size() >= Limits.CONTENTS_DEPTH) {
            problems.add(location.error("the contents are nested over the limit of 32 deep"));
            return;
        }
        List<Listed> siblings = open.isEmpty() ? top : open.getLast().item().children();
        // As in mdBook, whatever follows an item's first link is a remark.
        siblings.add(
                links.isEmpty()
                        ? Listed.label(Title.parse(content), Entry.Label.DRAFT, true, location)
                        : entry(links.get(0), true, location));
        open.addLast(new Open(indent, siblings.get(siblings.size() - 1)));
    }

    private Listed entry(SummaryLink link, boolean numbered, Location location) {
        Title title = Title.parse(link.title());
        if (Href.isExternal(link.destination())) {
            return new Listed(title, new Listed.Settled(new Entry.Link(link.destination(), null)), numbered, location);
        }
        Href href = Href.parse(link.destination());
        if (!href.path().isEmpty()) {
            try {
                return new Listed(title, file(link.destination(), href), numbered, location);
            } catch (UnreadableException e) {
                problems.add(e.at(location, "cannot read the chapter " + link.destination()));
            }
        }
        return Listed.label(title, Entry.Label.DRAFT, numbered, location);
    }

    private Listed.File file(String written, Href href) throws UnreadableException {
        if (!written.equals(href.path())) {
            // A name may really hold a # or a %, as in c#.md.
            Path literal = new Href(written, "").file(folder, folder, reads);
            if (reads.probe(literal).isFile()) {
                return new Listed.File(literal, "");
            }
        }
        Path named = href.file(folder, folder, reads);
        if (!FileNames.isMarkdown(href.path()) && reads.probe(named).isFolder()) {
            Path index = named.resolve("index.md");
            named = reads.probe(index).isFile() ? index : named.resolve("README.md");
        }
        return new Listed.File(named, href.suffix());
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
