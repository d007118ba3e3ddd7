package dev.galley.markdown.include;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces the directives of one chapter. An included file's own includes are relative to that file. */
final class DirectiveExpander {
    /**
     * The size that each include counts for against the page's limit, besides its text. Without this cost, includes of
     * empty files could multiply without end.
     */
    private static final int INCLUDE_COST = 1024;

    private final Path chapter;
    private final TrackedReader reader;
    private final StringBuilder out = new StringBuilder();
    private final LineMap lines;
    private final IncludeProblems problems = new IncludeProblems();
    private final List<Inclusion> includeStack = new ArrayList<>();

    private int line;
    private long size;
    private String title = "";
    private Location topLevelDirective;

    /** The last output line that has text before a directive. Such a line is attributed to the including file. */
    private int lastLineWithOwnText = -1;

    private record Inclusion(Path file, String part) {}

    /**
     * The place in the output where included lines go.
     *
     * @param prefix the prefix of each line after the first
     * @param inFence whether the place is in a code fence, where quote and list markers are only text
     * @param besideCode whether that fence has other lines too
     */
    private record InsertionPoint(String prefix, boolean inFence, boolean besideCode) {}

    private static final class TooLargeException extends Exception {
        private static final long serialVersionUID = 1L;
    }

    DirectiveExpander(Path chapter, TrackedReader reader) {
        this.chapter = chapter;
        this.reader = reader;
        this.topLevelDirective = reader.location(chapter, 1);
        this.lines = new LineMap(topLevelDirective);
    }

    ExpandedMarkdown expand(String text) {
        includeStack.add(new Inclusion(chapter, ""));
        try {
            copy(FileExcerpt.whole(chapter, text), new InsertionPoint("", false, false));
            String expanded = out.append('\n').toString();
            return new ExpandedMarkdown(expanded, lines, title, problems.judgedIn(expanded));
        } catch (TooLargeException e) {
            Problem problem = topLevelDirective.error("the page is over the limit of 32 MiB after includes");
            return new ExpandedMarkdown(text, new LineMap(reader.location(chapter, 1)), title, List.of(problem));
        }
    }

    /** Copies the selected lines. No newline follows the last. */
    private void copy(FileExcerpt excerpt, InsertionPoint target) throws TooLargeException {
        String text = excerpt.text();
        Deque<Directive> directives = new ArrayDeque<>(Directive.in(text));
        Location file = reader.location(excerpt.file(), 0);
        if (directives.isEmpty()) {
            copyWithoutDirectives(excerpt, text, file, target.prefix());
            return;
        }
        InsertionPrefixes prefixes = new InsertionPrefixes();
        int start = 0;
        int copied = 0;
        for (PrimitiveIterator.OfInt selected = excerpt.selected().iterator(); selected.hasNext(); ) {
            int index = selected.nextInt();
            Location location = file.atLine(index + 1);
            String written = excerpt.lines().get(index);
            int end = start + written.length();
            // A directive that spans several lines has taken the line breaks within it.
            if (copied <= start) {
                if (start > 0) {
                    newLine(target.prefix());
                }
                copied = start;
                if (line != lastLineWithOwnText) {
                    lines.put(line, location);
                }
                prefixes.advance(written);
            }
            if (!directives.isEmpty() && directives.getFirst().start() < end) {
                InsertionPoint inner = target.inFence()
                        ? target
                        : new InsertionPoint(
                                target.prefix() + prefixes.prefix(),
                                prefixes.inFence(),
                                prefixes.inFence() && !FenceTracker.isBetweenFences(excerpt.lines(), index));
                int ownTextStart = start + ContinuationPrefix.end(written);
                while (!directives.isEmpty() && directives.getFirst().start() < end) {
                    Directive directive = directives.removeFirst();
                    // An output line with text from two files is attributed to the including file.
                    if (directive.start() > ownTextStart) {
                        lines.put(line, location);
                        lastLineWithOwnText = line;
                    }
                    append(text.substring(copied, directive.start()));
                    copied = replace(directive, FileNames.parent(excerpt.file()), location, inner);
                }
            }
            if (copied < end) {
                String rest = text.substring(copied, end);
                if (copied > start && !rest.isBlank()) {
                    lines.put(line, location);
                }
                append(rest);
                copied = end;
            }
            start = end + 1;
        }
    }

    /** Copies {@code text} in one piece, and maps only the lines that do not follow the line before in their file. */
    private void copyWithoutDirectives(FileExcerpt excerpt, String text, Location file, String prefix)
            throws TooLargeException {
        int count = 0;
        int following = -1;
        for (int index = excerpt.from(); index < excerpt.to(); index++) {
            if (!excerpt.omitted().test(index)) {
                int outputLine = line + count++;
                if (outputLine != lastLineWithOwnText) {
                    if (index != following) {
                        lines.put(outputLine, file.atLine(index + 1));
                    }
                    following = index + 1;
                }
            }
        }
        int lineBreaks = Math.max(0, count - 1);
        addToSize(text.length() + (long) lineBreaks * prefix.length());
        out.append(prefix.isEmpty() ? text : text.replace("\n", "\n" + prefix));
        line += lineBreaks;
    }

    /** Writes what the directive stands for, and returns the index from which its text is still to be copied. */
    private int replace(Directive directive, Path folder, Location location, InsertionPoint target)
            throws TooLargeException {
        if (includeStack.size() == 1) {
            topLevelDirective = location;
        }
        switch (directive.name()) {
            case "title" -> {
                title = directive.argument();
                return directive.end();
            }
            case "include", "rustdoc_include", "playground", "playpen" -> {
                return !directive.argument().isEmpty() && include(directive, folder, location, target)
                        ? directive.end()
                        : directive.start();
            }
            default -> {
                if (directive.escaped()) {
                    lines.markEscaped(line);
                }
                IgnoredText.inside(directive, location).ifPresent(this::report);
                return directive.start() + (directive.escaped() ? 1 : 0);
            }
        }
    }

    private boolean include(Directive directive, Path folder, Location location, InsertionPoint target)
            throws TooLargeException {
        addToSize(INCLUDE_COST);
        FileReference reference = FileReference.inArgument(directive.argument());
        String words = directive.argument().substring(FileReference.end(directive.argument()));
        try {
            Inclusion inclusion = new Inclusion(reference.file(folder, reader), reference.part());
            if (includeStack.contains(inclusion)) {
                throw new UnreadableFileException("the includes form a cycle", describeCycle(inclusion));
            }
            if (includeStack.size() > Limits.MAX_INCLUDE_DEPTH) {
                throw new UnreadableFileException("includes are nested over the limit of 10 deep", "");
            }
            ExcerptSelector selector = ExcerptSelector.read(reference, folder, location, reader, this::report);
            if (selector.lacksAnchor()) {
                // Naming no anchor is a way to put a whole file, hidden, beside the code that a listing shows.
                report(
                        directive.name().equals("rustdoc_include") && target.besideCode()
                                ? selector.allHiddenWarning()
                                : broken(reference, selector.missingAnchor(), location));
            }
            includeStack.add(inclusion);
            if (directive.name().endsWith("include")) {
                IgnoredText.afterPath(words, reference, location).ifPresent(this::report);
                FileExcerpt excerpt =
                        directive.name().equals("include") ? selector.select() : selector.selectWithRestHidden();
                copy(target.inFence() || !reference.part().isEmpty() ? excerpt : excerpt.withoutFrontMatter(), target);
            } else {
                copyAsRustBlock(selector.select(), words, location, target);
            }
            includeStack.remove(includeStack.size() - 1);
            return true;
        } catch (UnreadableFileException e) {
            report(broken(reference, e, location));
            return false;
        }
    }

    private void report(Problem problem) {
        problems.add(problem, out.length());
    }

    private static Problem broken(FileReference reference, UnreadableFileException cause, Location location) {
        return cause.at(location, "cannot include " + reference)
                .withKind(Problem.Kind.BROKEN_INCLUDE, reference.toString());
    }

    /** Galley has no playground, so the file is shown as Rust, with the directive's further words as attributes. */
    private void copyAsRustBlock(FileExcerpt excerpt, String words, Location location, InsertionPoint target)
            throws TooLargeException {
        int longest = excerpt.selected()
                .map(i -> FenceTracker.runLength(excerpt.lines().get(i).stripLeading(), 0, '`'))
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        // Preprocessors expect mdBook's commas, but a quoted value keeps its spaces.
        append(fence + "rust" + words.replaceAll("(?U)\\s++", words.contains("=") ? " " : ","));
        newLine(target.prefix());
        copy(excerpt, new InsertionPoint(target.prefix(), true, true));
        newLine(target.prefix());
        lines.put(line, location);
        append(fence);
        newLine(target.prefix());
    }

    private String describeCycle(Inclusion repeated) {
        return Stream.concat(includeStack.stream().skip(includeStack.indexOf(repeated)), Stream.of(repeated))
                .map(inclusion -> reader.location(inclusion.file(), 0).path())
                .collect(Collectors.joining(" includes "));
    }

    private void newLine(String prefix) throws TooLargeException {
        append("\n");
        append(prefix);
        line++;
    }

    private void append(String text) throws TooLargeException {
        addToSize(text.length());
        out.append(text);
    }

    private void addToSize(long characters) throws TooLargeException {
        size += characters;
        if (size > Limits.MAX_PAGE_CHARACTERS) {
            throw new TooLargeException();
        }
    }
}
