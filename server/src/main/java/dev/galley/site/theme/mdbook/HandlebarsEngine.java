package dev.galley.site.theme.mdbook;

import static java.util.Objects.requireNonNull;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.Formatter;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.HandlebarsError;
import com.github.jknack.handlebars.HandlebarsException;
import com.github.jknack.handlebars.cache.ConcurrentMapTemplateCache;
import com.github.jknack.handlebars.context.MapValueResolver;
import com.github.jknack.handlebars.io.AbstractTemplateLoader;
import com.github.jknack.handlebars.io.StringTemplateSource;
import com.github.jknack.handlebars.io.TemplateSource;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs Handlebars templates as mdBook does. A template can reach only the maps and lists that it is given, the
 * {@link HandlebarsHelpers}, and the other templates of this engine. Any thread may render.
 */
final class HandlebarsEngine {
    private final Map<String, ThemeFile> files;
    private final Handlebars handlebars;

    /** @param files the templates, by the names under which they can insert each other */
    HandlebarsEngine(Map<String, ThemeFile> files) {
        this.files = files;
        this.handlebars = new Handlebars(new Loader())
                .with(new HandlebarsHelpers())
                .with(new ConcurrentMapTemplateCache())
                .with((Formatter) (value, next) -> value instanceof CharSequence ? value : format(value))
                .parentScopeResolution(false)
                .prettyPrint(true);
    }

    /** A template that fails gives no text, and its failure goes to {@code problems}. */
    String render(String name, Map<String, Object> variables, Consumer<Problem> problems) {
        Context root = Context.newBuilder(variables)
                .resolver(MapValueResolver.INSTANCE)
                .build();
        try {
            // In mdBook, ../ at the top level stays at the top level.
            return handlebars.compile(name).apply(Context.newContext(root, variables));
        } catch (HandlebarsException | IOException e) {
            problems.accept(describe(e, name));
        } catch (StackOverflowError e) {
            problems.accept(failure(name, 1, "its blocks or partials are nested too deeply"));
        }
        return "";
    }

    private Problem describe(Exception exception, String name) {
        HandlebarsError error = exception instanceof HandlebarsException known ? known.getError() : null;
        Throwable cause = exception;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = error != null && cause instanceof HandlebarsException
                ? error.reason
                : String.valueOf(cause.getMessage());
        return error == null
                ? failure(name, 1, reason)
                : failure(files.containsKey(error.filename) ? error.filename : name, error.line, reason);
    }

    private Problem failure(String name, int line, String reason) {
        Location file = requireNonNull(files.get(name)).location();
        return file.atLine(line)
                .error("the template fails: " + reason.lines().findFirst().orElse(""))
                .withHint("this file is Handlebars; write \\{{ for two braces that are text");
    }

    private static String format(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(HandlebarsEngine::format).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String || value instanceof Number || value instanceof Boolean
                ? value.toString()
                : "[object]";
    }

    private final class Loader extends AbstractTemplateLoader {
        @Override
        public String resolve(String name) {
            return name;
        }

        @Override
        public TemplateSource sourceAt(String name) throws IOException {
            ThemeFile file = files.get(name);
            if (file == null) {
                throw new FileNotFoundException(name);
            }
            return new StringTemplateSource(name, HandlebarsDialect.translate(file.text()));
        }
    }
}
