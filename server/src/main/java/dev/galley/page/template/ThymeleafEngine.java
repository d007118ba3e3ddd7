package dev.galley.page.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.settings.Labels;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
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

/**
 * Runs Thymeleaf on one fixed set of a book's templates, and falls back to the built-in templates. The engine never
 * reads the book's files.
 */
public final class ThymeleafEngine {
    static final ThymeleafEngine BUILT_IN = new ThymeleafEngine(Map.of(), "", List.of());

    private static final Pattern POSITION =
            Pattern.compile(" \\(template: .*|^\\(Line = \\d+, Column = \\d+\\) ", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("[\\w-]+(/[\\w-]+)*");

    private final Map<String, String> sources;
    private final String folder;
    private final List<Problem> unreadable;
    private final TemplateEngine thymeleaf = new TemplateEngine();

    /**
     * Creates an engine for a book's templates.
     *
     * @param sources the text of each template, by its name without {@code .html}
     * @param folder the templates' folder, as it appears in problems
     * @param unreadable the problems of templates that could not be read. They are reported with every rendering, so
     *     that no template is silently ignored.
     */
    ThymeleafEngine(Map<String, String> sources, String folder, List<Problem> unreadable) {
        this.sources = sources;
        this.folder = folder;
        this.unreadable = unreadable;
        thymeleaf.setTemplateResolver(new Resolver());
        thymeleaf.setMessageResolver(new LabelResolver());
        StandardDialect dialect = new StandardDialect();
        // The standard serializer is created lazily, because it loads all of Jackson's data binding and few templates
        // write JavaScript.
        Lazy<StandardJavaScriptSerializer> serializer = new Lazy<>(() -> new StandardJavaScriptSerializer(true));
        dialect.setJavaScriptSerializer((value, writer) -> serializer.get().serializeValue(value, writer));
        thymeleaf.setDialect(dialect);
    }

    boolean overrides(String name) {
        return sources.containsKey(name);
    }

    /** Whether the book has a template that is not a block's, or one that cannot be read. */
    boolean affectsDocuments() {
        return !unreadable.isEmpty()
                || sources.keySet().stream().anyMatch(name -> !name.startsWith(Templates.BLOCKS_FOLDER));
    }

    /** Finds misspelt fields in the book's document templates, all of which see the same variables. */
    List<Problem> lintDocuments(Map<String, Object> variables) {
        return sources.entrySet().stream()
                .filter(source -> !source.getKey().startsWith(Templates.BLOCKS_FOLDER))
                .flatMap(source ->
                        TemplateFieldLint.check(source.getValue(), location(source.getKey(), 0), variables).stream())
                .toList();
    }

    /**
     * Renders the template {@code name}. If a template of the book's fails, the built-in template of that name is
     * rendered instead. If there is none, {@code fallback} is rendered, so that the author's text does not vanish.
     */
    String render(
            String name, String fallback, Map<String, Object> variables, Labels labels, Consumer<Problem> problems) {
        unreadable.forEach(problems);
        Context context = new Context(Locale.ROOT, variables);
        context.setVariable(LabelResolver.VARIABLE, labels);
        try {
            return thymeleaf.process(name, context);
        } catch (TemplateEngineException e) {
            if (sources.isEmpty()) {
                throw e;
            }
            problems.accept(describe(name, e));
        } catch (StackOverflowError e) {
            problems.accept(location(name, 0).error("the templates insert one another without end"));
        }

        return BUILT_IN.render(
                builtInSource(name).isPresent() ? name : fallback, fallback, variables, labels, problems);
    }

    /**
     * Turns a failure into a problem. Thymeleaf nests its exceptions, and the innermost position is the one to report.
     */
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
                .orElse(withoutHtmlExtension(given));
    }

    private Location location(String name, int line) {
        return new Location(folder + "/" + name + ".html", line);
    }

    private static String withoutHtmlExtension(String name) {
        return name.endsWith(".html") ? FileNames.withoutExtension(name) : name;
    }

    private static Optional<String> builtInSource(String name) {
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
            String name = withoutHtmlExtension(template);
            return Optional.ofNullable(sources.get(name))
                    .or(() -> builtInSource(name))
                    .map(StringTemplateResource::new)
                    .orElse(null);
        }
    }
}
