package dev.galley.page.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.page.block.Containers;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.PackagedFiles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.serializer.StandardJavaScriptSerializer;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Thymeleaf over one fixed set of a book's templates, with the built-in ones behind them. It never reads a file. */
public final class ThymeleafEngine {
    public static final ThymeleafEngine BUILT_IN = new ThymeleafEngine(Map.of(), "", List.of());

    private static final Pattern POSITION =
            Pattern.compile(" \\(template: .*|^\\(Line = \\d+, Column = \\d+\\) ", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("[\\w-]+(/[\\w-]+)*");

    private final Map<String, String> sources;
    private final String folder;
    private final List<Problem> unreadable;
    private final TemplateEngine thymeleaf = new TemplateEngine();

    /**
     * @param sources by name, without {@code .html}
     * @param folder as problems name it
     * @param unreadable reported with every use, so that no template is passed over in silence
     */
    ThymeleafEngine(Map<String, String> sources, String folder, List<Problem> unreadable) {
        this.sources = sources;
        this.folder = folder;
        this.unreadable = unreadable;
        thymeleaf.setTemplateResolver(new Resolver());
        StandardDialect dialect = new StandardDialect();
        // The usual one, but made late: it loads all of Jackson's data binding, and few templates write JavaScript.
        Lazy<StandardJavaScriptSerializer> serializer = new Lazy<>(() -> new StandardJavaScriptSerializer(true));
        dialect.setJavaScriptSerializer((value, writer) -> serializer.get().serializeValue(value, writer));
        thymeleaf.setDialect(dialect);
    }

    boolean overrides(String name) {
        return sources.containsKey(name);
    }

    /** Whether the book has a template that is not a block's, or one that cannot be read. */
    boolean affectsDocuments() {
        return !unreadable.isEmpty() || sources.keySet().stream().anyMatch(name -> !name.startsWith("blocks/"));
    }

    /** Those of the book's templates for documents, all of which see the same variables. */
    List<Problem> slips(Map<String, Object> variables) {
        return sources.entrySet().stream()
                .filter(source -> !source.getKey().startsWith("blocks/"))
                .flatMap(source ->
                        TemplateFieldLint.in(source.getValue(), location(source.getKey(), 0), variables).stream())
                .toList();
    }

    public String render(String name, Map<String, Object> variables, Consumer<Problem> problems) {
        unreadable.forEach(problems);
        try {
            return thymeleaf.process(name, new Context(Locale.ROOT, variables));
        } catch (TemplateEngineException e) {
            if (sources.isEmpty()) {
                throw e;
            }
            problems.accept(describe(name, e));
        } catch (StackOverflowError e) {
            problems.accept(location(name, 0).error("the templates insert one another without end"));
        }
        // Only a container of the book's own has no built-in template, and its text should not vanish.
        return BUILT_IN.render(builtIn(name).isPresent() ? name : Containers.OTHER.partial(), variables, problems);
    }

    /** Thymeleaf wraps a failure many times; the innermost position is the author's. */
    private Problem describe(String name, TemplateEngineException failure) {
        String template = name;
        int line = 0;
        String message = "";
        String reason = "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            reason = POSITION.matcher(String.valueOf(cause.getMessage())).replaceAll("");
            if (cause instanceof TemplateProcessingException at) {
                template = at.hasTemplateName() ? nameOf(at.getTemplateName()) : template;
                line = at.hasLineAndCol() ? at.getLine() : line;
                message = reason;
            } else if (cause instanceof org.attoparser.ParseException at && at.getLine() != null) {
                line = at.getLine();
                message = reason;
            }
        }
        return location(template, line)
                .error("the template failed: " + message)
                .withHint(
                        reason.equals(message) ? "" : reason.lines().findFirst().orElse(""));
    }

    /** In a syntax error, Thymeleaf gives the template's text in place of its name. */
    private String nameOf(String given) {
        return sources.entrySet().stream()
                .filter(source -> source.getValue().equals(given))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(withoutEnding(given));
    }

    private Location location(String name, int line) {
        return new Location(folder + "/" + name + ".html", line);
    }

    private static String withoutEnding(String name) {
        return name.endsWith(".html") ? FileNames.withoutExtension(name) : name;
    }

    private static Optional<String> builtIn(String name) {
        return NAME.matcher(name).matches()
                ? PackagedFiles.find("templates/" + name + ".html").map(bytes -> new String(bytes, UTF_8))
                : Optional.empty();
    }

    private final class Resolver extends AbstractConfigurableTemplateResolver {
        Resolver() {
            setTemplateMode(TemplateMode.HTML);
            setForceTemplateMode(true);
        }

        @Override
        protected @Nullable ITemplateResource computeTemplateResource(
                IEngineConfiguration configuration,
                String owner,
                String template,
                String resource,
                String encoding,
                Map<String, Object> attributes) {
            String name = withoutEnding(template);
            return Optional.ofNullable(sources.get(name))
                    .or(() -> builtIn(name))
                    .map(StringTemplateResource::new)
                    .orElse(null);
        }
    }
}
