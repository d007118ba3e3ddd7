package dev.galley.page.template;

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
    private static final Pattern USES_OTHERS = Pattern.compile("~\\{|th[:-](?:insert|replace|include)");

    private final @Nullable Path folder;
    private final TrackedCache<Path, ThymeleafEngine> engines;

    public Templates(@Nullable Path folder, SourceTree tree) {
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

    /** A block's template, ready for use. */
    public record Partial(String name, ThymeleafEngine engine, boolean isBuiltIn) {
        /** If one of the book's templates fails, {@code problems} is told and the built-in one is used. */
        public String render(Map<String, Object> variables, Consumer<Problem> problems) {
            return engine.render(name, variables, problems);
        }
    }

    /** The template of a whole document, ready for use. */
    public record Document(String name, ThymeleafEngine engine) {
        /** As {@link Partial#render}. */
        public String render(Map<String, Object> variables, Consumer<Problem> problems) {
            return engine.render(name, variables, problems);
        }

        /** Whether only built-in templates take part, in which case rendering reports no problem. */
        public boolean isBuiltIn() {
            return !engine.affectsDocuments();
        }

        /** Warns of misspelt fields in the book's document templates, all of which see the same variables. */
        public List<Problem> lint(Map<String, Object> variables) {
            return engine.slips(variables);
        }
    }

    /** The reader goes stale when any of the book's templates changes. */
    public Document document(String name, TrackedReader reader) {
        return new Document(name, folder == null ? ThymeleafEngine.BUILT_IN : engines.get(folder, reader));
    }

    /** The reader goes stale with that file alone, unless it uses other templates. */
    public Partial partial(String name, TrackedReader reader) {
        if (folder != null) {
            Path file = folder.resolve(name + ".html");
            if (!reader.status(file).isMissing()) {
                ThymeleafEngine engine = usesOthers(file, reader) ? engines.get(folder, reader) : engines.get(folder);
                return new Partial(name, engine, !engine.overrides(name));
            }
        }
        return new Partial(name, ThymeleafEngine.BUILT_IN, true);
    }

    private static boolean usesOthers(Path file, TrackedReader reader) {
        try {
            return USES_OTHERS.matcher(reader.text(file)).find();
        } catch (UnreadableFileException e) {
            return true;
        }
    }
}
