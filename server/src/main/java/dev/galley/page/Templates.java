package dev.galley.page;

import dev.galley.source.FileNames;
import dev.galley.source.Memo;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import dev.galley.source.UnreadableException;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The built-in templates, and those in the book's folder that take their place or add to them. */
public final class Templates {
    private static final Pattern USES_OTHERS = Pattern.compile("~\\{|th[:-](?:insert|replace|include)");

    private final @Nullable Path folder;
    private final Memo<Path, Engine> engines;

    Templates(@Nullable Path folder, SourceTree tree) {
        this.folder = folder;
        this.engines = new Memo<>(tree, Templates::load);
    }

    private static Engine load(Path folder, Reads reads) {
        Map<String, String> sources = new HashMap<>();
        Walk walk = Walk.all(folder, name -> name.endsWith(".html"), reads);
        List<Problem> unreadable = new ArrayList<>(walk.skipped());
        for (Path file : walk.files()) {
            try {
                sources.put(FileNames.withoutExtension(FileNames.relative(folder, file)), reads.text(file));
            } catch (UnreadableException e) {
                unreadable.add(e.at(reads.location(file, 0), "cannot read the template"));
            }
        }
        return sources.isEmpty() && unreadable.isEmpty()
                ? Engine.BUILT_IN
                : new Engine(sources, reads.location(folder, 0).path(), unreadable);
    }

    /** A block's template, ready for use. */
    record Partial(String name, Engine engine, boolean isBuiltIn) {
        /** If one of the book's templates fails, {@code problems} is told and the built-in one is used. */
        String render(Map<String, Object> variables, Consumer<Problem> problems) {
            return engine.render(name, variables, problems);
        }
    }

    /** The template of a whole document, ready for use. */
    @FunctionalInterface
    public interface Document {
        /** As {@link Partial#render}. */
        String render(Map<String, Object> variables, Consumer<Problem> problems);
    }

    /** For a reader that goes stale with any template. */
    public Document document(String name, Reads reads) {
        Engine engine = folder == null ? Engine.BUILT_IN : engines.get(folder, reads);
        if (!engine.equals(Engine.BUILT_IN)) {
            AtomicBoolean checked = new AtomicBoolean();
            return (variables, problems) -> {
                if (!checked.getAndSet(true)) {
                    engine.slips(variables).forEach(problems);
                }
                return engine.render(name, variables, problems);
            };
        }
        Stencils stencils = new Stencils(shape -> engine.render(name, shape, none -> {}));
        return (variables, problems) -> stencils.render(variables);
    }

    /** The reader goes stale with that file alone, unless it uses other templates. */
    Partial partial(String name, Reads reads) {
        if (folder != null) {
            Path file = folder.resolve(name + ".html");
            if (!reads.probe(file).isMissing()) {
                Engine engine = usesOthers(file, reads) ? engines.get(folder, reads) : engines.get(folder);
                return new Partial(name, engine, !engine.overrides(name));
            }
        }
        return new Partial(name, Engine.BUILT_IN, true);
    }

    private static boolean usesOthers(Path file, Reads reads) {
        try {
            return USES_OTHERS.matcher(reads.text(file)).find();
        } catch (UnreadableException e) {
            return true;
        }
    }
}
