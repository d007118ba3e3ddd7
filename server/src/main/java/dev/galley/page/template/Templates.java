package dev.galley.page.template;

import dev.galley.book.settings.Labels;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.FileWalk;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The built-in templates, and those in the book's folder that take their place or add to them. */
public final class Templates {
    static final String BLOCKS_FOLDER = "blocks/";

    private static final Pattern FRAGMENT_REFERENCE = Pattern.compile("~\\{|th[:-](?:insert|replace|include)");

    private final @Nullable Path folder;
    private final Labels labels;
    private final TrackedCache<Path, ThymeleafEngine> engines;

    public Templates(@Nullable Path folder, Labels labels, SourceTree tree) {
        this.labels = labels;
        this.folder = folder;
        this.engines = new TrackedCache<>(tree, Templates::load);
    }

    private static ThymeleafEngine load(Path folder, TrackedReader reader) {
        Map<String, String> sources = new HashMap<>();
        FileWalk walk = FileWalk.all(folder, name -> name.endsWith(".html"), reader);
        List<Problem> unreadable = new ArrayList<>(walk.skipped());
        for (Path file : walk.files()) {
            try {
                sources.put(FileNames.withoutExtension(FileNames.relative(folder, file)), reader.text(file));
            } catch (UnreadableFileException e) {
                unreadable.add(e.at(reader.location(file, 0), "cannot read the template"));
            }
        }
        return sources.isEmpty() && unreadable.isEmpty()
                ? ThymeleafEngine.BUILT_IN
                : new ThymeleafEngine(sources, reader.location(folder, 0).path(), unreadable);
    }

    /**
     * The template of a block, ready for use.
     *
     * @param name the template's name within {@code blocks/}
     * @param fallback the built-in template to use if this one fails and has no built-in version
     */
    public record Block(String name, String fallback, ThymeleafEngine engine, Labels labels, boolean isBuiltIn) {
        public Block withFallback(String builtInName) {
            return new Block(name, builtInName, engine, labels, isBuiltIn);
        }

        /**
         * Renders the template with {@code fields} as the variable {@code block}. If a template of the book's fails,
         * the failure goes to {@code problems} and a built-in template is used.
         */
        public String render(Map<String, @Nullable Object> fields, Consumer<Problem> problems) {
            return engine.render(
                    BLOCKS_FOLDER + name, BLOCKS_FOLDER + fallback, Map.of("block", fields), labels, problems);
        }
    }

    /** The template of a whole document, ready for use. */
    public record Document(String name, ThymeleafEngine engine, Labels labels) {
        /** If a template of the book's fails, the failure goes to {@code problems} and the built-in one is used. */
        public String render(Map<String, Object> variables, Consumer<Problem> problems) {
            return engine.render(name, name, variables, labels, problems);
        }

        /** Whether only built-in templates take part, in which case rendering reports no problem. */
        public boolean isBuiltIn() {
            return !engine.affectsDocuments();
        }

        /** Warns of misspelt fields in the book's document templates, all of which see the same variables. */
        public List<Problem> lint(Map<String, Object> variables) {
            return engine.lintDocuments(variables);
        }
    }

    /** The built-in template {@code blocks/NAME.html}. */
    public static Block builtInBlock(String name, Labels labels) {
        return new Block(name, name, ThymeleafEngine.BUILT_IN, labels, true);
    }

    /** The template of a whole document. The reader goes stale when any of the book's templates changes. */
    public Document document(String name, TrackedReader reader) {
        return new Document(name, folder == null ? ThymeleafEngine.BUILT_IN : engines.get(folder, reader), labels);
    }

    /**
     * The template {@code blocks/NAME.html}. The reader goes stale when that file changes. If the template inserts
     * other templates, the reader goes stale when any template changes.
     */
    public Block block(String name, TrackedReader reader) {
        if (folder != null) {
            Path file = folder.resolve(BLOCKS_FOLDER + name + ".html");
            if (!reader.status(file).isMissing()) {
                ThymeleafEngine engine =
                        insertsOtherTemplates(file, reader) ? engines.get(folder, reader) : engines.get(folder);
                return new Block(name, name, engine, labels, !engine.overrides(BLOCKS_FOLDER + name));
            }
        }
        return builtInBlock(name, labels);
    }

    private static boolean insertsOtherTemplates(Path file, TrackedReader reader) {
        try {
            return FRAGMENT_REFERENCE.matcher(reader.text(file)).find();
        } catch (UnreadableFileException e) {
            return true;
        }
    }
}
