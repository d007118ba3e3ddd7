package dev.galley.markdown.include;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces the directives of one chapter. An included file's own includes are relative to that file. */
final class DirectiveExpander {
    /** What each include adds to the page's size at least, so that includes of nothing cannot multiply for ever. */
    private static final int INCLUDE_COST = 1024;

    private final Path chapter;
    private final TrackedReader reader;
    private final StringBuilder out = new StringBuilder();
    private final LineMap lines;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<Inclusion, FileExcerpt> excerpts = new HashMap<>();
    private final List<Inclusion> open = new ArrayList<>();

    private int line;
    private long cost;
    private String title = "";
    private Location outermost;

    /** The last line of the output that began with text of its own, before a directive. */
    private int begun = -1;

    private record Inclusion(Path file, String part) {}

    /**
     * Where included lines land.
     *
     * @param margin what each line after the first starts with
     * @param code whether that is in a code fence, where quote and list marks are only text
     */
    private record Place(String margin, boolean code) {}

    private static final class TooLargeException extends Exception {
        private static final long serialVersionUID = 1L;
    }

    DirectiveExpander(Path chapter, TrackedReader reader) {
        this.chapter = chapter;
        this.reader = reader;
        this.outermost = reader.location(chapter, 1);
        this.lines = new LineMap(outermost);
    }

    ExpandedMarkdown run(String text) {
        List<String> source = new LineIndex(text);
        BitSet all = new BitSet();
        all.set(0, source.size());
        open.add(new Inclusion(chapter, ""));
        try {
            copy(new FileExcerpt(chapter, source, all), new Place("", false));
            return new ExpandedMarkdown(out.append('\n').toString(), lines, title, List.copyOf(problems));
        } catch (TooLargeException e) {
            Problem problem = outermost.error("the page is over the limit of 32 MiB after includes");
            return new ExpandedMarkdown(text, new LineMap(reader.location(chapter, 1)), title, List.of(problem));
        }
    }

    /** Copies the selected lines. No newline follows the last. */
    private void copy(FileExcerpt excerpt, Place place) throws TooLargeException {
        FenceTracker fences = new FenceTracker();
        Location file = reader.location(excerpt.file(), 0);
        BitSet selected = excerpt.selected();
        int first = selected.nextSetBit(0);
        for (int i = first; i >= 0; i = selected.nextSetBit(i + 1)) {
            if (i != first) {
                newLine(place.margin());
            }
            Location location = file.atLine(i + 1);
            if (line != begun) {
                lines.note(line, location);
            }
            String text = excerpt.lines().get(i);
            boolean code = place.code() || fences.isCode(text);
            List<Directive> directives = Directive.in(text);
            if (directives.isEmpty()) {
                append(text);
            } else {
                Place inner = new Place(place.margin() + (code ? fences.margin() : ContinuationPrefix.of(text)), code);
                copyLine(text, directives, FileNames.parent(excerpt.file()), location, inner);
            }
        }
    }

    /** A line of the output that has text from two files counts as the including one's. */
    private void copyLine(String text, List<Directive> directives, Path folder, Location location, Place inner)
            throws TooLargeException {
        int copied = 0;
        for (Directive directive : directives) {
            if (copied > 0 || directive.start() > ContinuationPrefix.end(text)) {
                lines.note(line, location);
                begun = line;
            }
            append(text.substring(copied, directive.start()));
            if (open.size() == 1) {
                outermost = location;
            }
            if (directive.escaped()) {
                lines.noteEscape(line);
            }
            boolean replaced = !directive.escaped() && replace(directive, folder, location, inner);
            copied = replaced ? directive.end() : directive.start() + (directive.escaped() ? 1 : 0);
        }
        if (copied > 0 && !text.substring(copied).isBlank()) {
            lines.note(line, location);
        }
        append(text.substring(copied));
    }

    private boolean replace(Directive directive, Path folder, Location location, Place place) throws TooLargeException {
        if (directive.argument().isEmpty()) {
            return false;
        }
        switch (directive.name()) {
            case "title" -> {
                title = directive.argument();
                return true;
            }
            case "include", "rustdoc_include", "playground", "playpen" -> {
                return include(directive, folder, location, place);
            }
            default -> {
                return false;
            }
        }
    }

    private boolean include(Directive directive, Path folder, Location location, Place place) throws TooLargeException {
        charge(INCLUDE_COST);
        FileReference reference = FileReference.inArgument(directive.argument());
        try {
            Inclusion inclusion = new Inclusion(reader.resolve(folder, reference.path()), reference.part());
            if (open.contains(inclusion)) {
                throw new UnreadableFileException("the includes form a cycle", cycle(inclusion));
            }
            if (open.size() > Limits.MAX_INCLUDE_DEPTH) {
                throw new UnreadableFileException("includes are nested over the limit of 10 deep", "");
            }
            FileExcerpt excerpt = excerpts.get(inclusion);
            if (excerpt == null) {
                excerpt = FileExcerpt.read(reference, folder, location, reader, problems::add);
                excerpts.put(inclusion, excerpt);
            }
            open.add(inclusion);
            switch (directive.name()) {
                case "include" ->
                    copy(place.code() || !reference.part().isEmpty() ? excerpt : excerpt.withoutFrontMatter(), place);
                case "rustdoc_include" -> copy(excerpt.withRestHidden(reference), place);
                default -> fence(excerpt, directive, location, place);
            }
            open.remove(open.size() - 1);
            return true;
        } catch (UnreadableFileException e) {
            problems.add(e.at(location, "cannot include " + reference)
                    .withKind(Problem.Kind.BROKEN_INCLUDE, reference.toString()));
            return false;
        }
    }

    /** Galley has no playground, so the file is shown as Rust, with the directive's further words as attributes. */
    private void fence(FileExcerpt excerpt, Directive directive, Location location, Place place)
            throws TooLargeException {
        int longest = excerpt.selected().stream()
                .map(i -> FenceTracker.run(excerpt.lines().get(i).stripLeading(), 0, '`'))
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        append(fence + "rust" + directive.argument().substring(FileReference.end(directive.argument())));
        newLine(place.margin());
        copy(excerpt, new Place(place.margin(), true));
        newLine(place.margin());
        lines.note(line, location);
        append(fence);
    }

    private String cycle(Inclusion repeated) {
        return Stream.concat(open.stream().skip(open.indexOf(repeated)), Stream.of(repeated))
                .map(inclusion -> reader.location(inclusion.file(), 0).path())
                .collect(Collectors.joining(" includes "));
    }

    private void newLine(String margin) throws TooLargeException {
        append("\n");
        append(margin);
        line++;
    }

    private void append(String text) throws TooLargeException {
        charge(text.length());
        out.append(text);
    }

    private void charge(int size) throws TooLargeException {
        cost += size;
        if (cost > Limits.MAX_PAGE_CHARACTERS) {
            throw new TooLargeException();
        }
    }
}
