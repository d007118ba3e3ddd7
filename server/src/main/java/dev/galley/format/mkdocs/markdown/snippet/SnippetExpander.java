package dev.galley.format.mkdocs.markdown.snippet;

import static dev.galley.format.mkdocs.markdown.snippet.SnippetSource.NAME;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mkdocs.markdown.snippet.SnippetFile.SourceLine;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands the snippets of one page. A snippet's line may stand anywhere, in code too, and indents what it inserts. */
final class SnippetExpander {
    /** {@code --8<-- "file"}, or {@code --8<--} alone, which stands above and below a block of files. */
    private static final Pattern SCISSORS =
            Pattern.compile("(?<indent>[ \\t]*+)(?<escape>;*+)-++8<-++(?:[ \\t]++(?<quoted>\".+\"|'.+'))?");
    /** {@code A.java}, {@code A.java:1:3,8:9} or {@code A.java:main}. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)(?<path>.*?)(?::(?<ranges>[-\\d:,]{0,999}+)|:(?<section>[a-z][\\w-]*+))?");
    /** What a snippet counts towards the limit of a page's size, so that empty snippets cannot multiply without end. */
    private static final int SNIPPET_COST = 200;

    private final Extensions extensions;
    private final Path docsFolder;
    private final Path page;
    private final TrackedReader reader;
    private final Map<Path, SnippetFile> files = new HashMap<>();
    private final Set<Path> open = new HashSet<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final List<String> output = new ArrayList<>();
    private final LineMap lineMap;
    private long size;

    SnippetExpander(SnippetSource source, Path page, TrackedReader reader) {
        this.extensions = source.extensions();
        this.docsFolder = source.docsFolder();
        this.page = page;
        this.reader = reader;
        this.lineMap = new LineMap(reader.location(page, 1));
    }

    ExpandedMarkdown expand(String text) {
        Location start = reader.location(page, 1);
        expand(new SnippetFile(text, start).lines(), "");
        for (String reference : texts("auto_append", List.of())) {
            append("", start);
            include(reference, "", start, !extensions.flag(NAME, "check_paths", false));
        }
        if (size > Limits.MAX_PAGE_CHARACTERS) {
            Problem tooLarge = start.error("with its snippets, the page is over the limit of 32 MiB");
            return new ExpandedMarkdown(text, new LineMap(start), "", List.of(tooLarge));
        }
        return new ExpandedMarkdown(String.join("\n", output), lineMap, "", List.copyOf(problems));
    }

    private void expand(List<SourceLine> lines, String indent) {
        boolean inBlock = false;
        for (int i = 0; i < lines.size() && size <= Limits.MAX_PAGE_CHARACTERS; i++) {
            String text = lines.get(i).text();
            Location location = lines.get(i).location();
            size += text.length() + 1;
            Matcher scissors = text.contains("-8<-") ? SCISSORS.matcher(text) : null;
            if (scissors == null || !scissors.matches()) {
                String shown = SnippetFile.shown(text);
                if (inBlock && !text.isBlank()) {
                    include(text, indent + text.substring(0, text.indexOf(text.strip())), location, false);
                } else if (shown != null) {
                    append(indent + shown, location);
                }
            } else if (!scissors.group("escape").isEmpty()) {
                append(indent + text.replaceFirst(";", ""), location);
            } else if (scissors.group("quoted") == null) {
                inBlock = !inBlock;
            } else if (!inBlock) {
                String reference = text.substring(scissors.start("quoted") + 1, text.length() - 1);
                include(reference, indent + scissors.group("indent"), location, false);
            }
        }
    }

    private void append(String text, Location origin) {
        lineMap.put(output.size(), origin);
        output.add(text);
    }

    /** If the snippet is {@code optional}, a page lacks none of its own text without it. */
    private void include(String written, String indent, Location location, boolean optional) {
        Matcher reference = REFERENCE.matcher(written.strip());
        if (!reference.matches() || reference.group().startsWith(";")) {
            return;
        }
        try {
            Path file = find(reference.group("path").strip());
            List<SourceLine> lines = select(read(file), reference);
            size += SNIPPET_COST + (long) indent.length() * lines.size();
            if (open.size() >= MarkdownParser.MAX_NESTING || !open.add(file)) {
                throw new UnreadableFileException(
                        "snippets include each other", "move the shared text to a file of its own");
            }
            expand(lines, indent.replace("\t", "    "));
            open.remove(file);
        } catch (UnreadableFileException e) {
            // Without check_paths, MkDocs leaves the snippet out and builds the site.
            Problem error = e.at(location, "cannot include " + reference.group())
                    .withKind(Problem.Kind.BROKEN_INCLUDE, reference.group());
            if (optional) {
                problems.add(location.note(error.message()).withHint("auto_append names the file"));
            } else {
                problems.add(extensions.flag(NAME, "check_paths", false) ? error : error.asWarning());
            }
        }
    }

    /** The file at {@code path} below the first base path that has one. A base path may also be the file itself. */
    private Path find(String path) throws UnreadableFileException {
        if (path.matches("(?i)https?://.*")) {
            throw new UnreadableFileException("Galley downloads no snippets", "save the file beside the site");
        }
        List<String> bases = texts("base_path", List.of("."));
        String hint = "";
        for (String written : bases) {
            Path base = basePath(written);
            boolean isFile = reader.status(base).isFile();
            Path folder = isFile ? FileNames.parent(base) : base;
            Path file = reader.resolve(folder, path);
            if (!file.startsWith(base) && (isFile || extensions.flag(NAME, "restrict_base_path", true))) {
                hint = isFile ? hint : "a snippet must be below base_path, unless restrict_base_path is false";
            } else if (!reader.status(file).isMissing()) {
                return file;
            } else if (hint.isEmpty()) {
                hint = reader.hint(file, folder);
            }
        }
        throw new UnreadableFileException(
                "no such file",
                hint.isEmpty() ? "the path starts from base_path, which by default is the folder of mkdocs.yml" : hint);
    }

    /** A path with the tag {@code !relative} starts with the name of a folder. */
    private Path basePath(String written) throws UnreadableFileException {
        Path folder = written.startsWith("$docs_dir")
                ? docsFolder
                : written.startsWith("$page_dir") ? FileNames.parent(page) : reader.root();
        return reader.resolve(folder, written.replaceFirst("^\\$(?:docs|page|config)_dir", "."));
    }

    private SnippetFile read(Path file) throws UnreadableFileException {
        SnippetFile read = files.get(file);
        if (read == null) {
            read = new SnippetFile(reader.text(file), reader.location(file, 1));
            files.put(file, read);
        }
        return read;
    }

    private List<SourceLine> select(SnippetFile file, Matcher reference) throws UnreadableFileException {
        String section = reference.group("section");
        List<SourceLine> lines = new ArrayList<>();
        if (section != null) {
            lines = file.section(section);
            if (lines == null) {
                throw new UnreadableFileException(
                        "the file has no such section", "start it with --8<-- [start:" + section + "]");
            }
        } else if (reference.group("ranges") == null) {
            return file.lines();
        } else {
            for (String range : reference.group("ranges").split(",")) {
                lines.addAll(file.range(range));
            }
            if (lines.isEmpty()) {
                throw new UnreadableFileException("the file has no such lines", "write a range as :FIRST:LAST");
            }
        }
        return extensions.flag(NAME, "dedent_subsections", false) ? SnippetFile.dedent(lines) : lines;
    }

    /** An option that is one text or a list of texts. */
    private List<String> texts(String option, List<String> fallback) {
        Object value = extensions.options(NAME).getOrDefault(option, fallback);
        return value instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of(value.toString());
    }
}
