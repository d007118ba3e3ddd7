package dev.galley.export.pdf;

import static java.util.Objects.requireNonNull;

import dev.galley.book.settings.BackendSettings;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Suggestions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The keys of {@code [output.pdf]}, which are those of mdbook-pdf. Lengths are in inches. */
final class PdfOptions {
    private static final int PIXELS_PER_INCH = 96;
    private static final Pattern HYPHEN = Pattern.compile("-(.)");

    /** The keys that are parameters of {@code Page.printToPDF}, with their defaults. */
    private static final Map<String, Object> PRINT_DEFAULTS = Map.ofEntries(
            Map.entry("landscape", false),
            Map.entry("display-header-footer", true),
            Map.entry("print-background", true),
            Map.entry("scale", 1.0),
            Map.entry("paper-width", 8.5),
            Map.entry("paper-height", 11.0),
            Map.entry("margin-top", 0.9),
            Map.entry("margin-bottom", 0.9),
            Map.entry("margin-left", 0.9),
            Map.entry("margin-right", 0.9),
            Map.entry("page-ranges", ""),
            Map.entry("header-template", "<span></span>"),
            Map.entry(
                    "footer-template",
                    "<div style='width: 100%; margin-bottom: 0.25in; font: 9pt sans-serif; text-align: center'>"
                            + "<span class='pageNumber'></span></div>"),
            Map.entry("prefer-css-page-size", false),
            Map.entry("generate-tagged-pdf", true));

    private static final Map<String, Object> OTHER_DEFAULTS =
            Map.of("static-site-url", "", "galley-timeout", 600.0, "command", "", "optional", false);

    private final Map<String, Object> values = new TreeMap<>(PRINT_DEFAULTS);
    private final List<Problem> problems = new ArrayList<>();

    private PdfOptions() {
        values.putAll(OTHER_DEFAULTS);
    }

    static PdfOptions read(BackendSettings table) {
        PdfOptions options = new PdfOptions();
        table.options().forEach(options::set);
        if (options.problems.stream().noneMatch(Problem::isError) && !options.leavesRoom()) {
            options.problems.add(table.location()
                    .error("the paper, margins and scale of output.pdf leave no room for text")
                    .withHint("lengths are in inches, and the scale is from 0.1 to 2"));
        }
        return options;
    }

    private void set(String key, BackendSettings.Option option) {
        Object defaultValue = values.get(key);
        Object value = option.value() instanceof Number number ? (Object) number.doubleValue() : option.value();
        if (defaultValue == null) {
            problems.add(option.location()
                    .note("Galley's PDF does not act on output.pdf." + key)
                    .withHint(
                            key.equals("browser-binary-path")
                                    ? "set CHROME_BIN to choose the browser"
                                    : Suggestions.hint(key, values.keySet())));
        } else if (!defaultValue.getClass().isInstance(value) || (value instanceof Double number && !(number >= 0))) {
            String expected = defaultValue instanceof Double
                    ? "a number that is not negative"
                    : defaultValue instanceof Boolean ? "true or false" : "text in quotes";
            problems.add(option.location().error("output.pdf." + key + " must be " + expected));
        } else if (!value.equals("")) {
            values.put(key, value);
        }
    }

    private boolean leavesRoom() {
        return number("scale") >= 0.1 && number("scale") <= 2 && textWidth() > 0 && textHeight() > 0;
    }

    List<Problem> problems() {
        return problems;
    }

    /** The parameters of {@code Page.printToPDF}. */
    Map<String, Object> printParameters() {
        Map<String, Object> parameters = new HashMap<>();
        values.forEach((key, value) -> {
            if (PRINT_DEFAULTS.containsKey(key)) {
                String name =
                        HYPHEN.matcher(key).replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
                parameters.put(name.replace("Css", "CSS").replace("Pdf", "PDF"), value);
            }
        });
        return parameters;
    }

    /** The width between the margins, in CSS pixels. */
    int textWidth() {
        return pixelsBetween(isLandscape() ? "paper-height" : "paper-width", "margin-left", "margin-right");
    }

    int textHeight() {
        return pixelsBetween(isLandscape() ? "paper-width" : "paper-height", "margin-top", "margin-bottom");
    }

    private int pixelsBetween(String paper, String firstMargin, String secondMargin) {
        return (int) ((number(paper) - number(firstMargin) - number(secondMargin)) * PIXELS_PER_INCH / number("scale"));
    }

    double scale() {
        return number("scale");
    }

    boolean printsEveryPage() {
        return "".equals(values.get("page-ranges"));
    }

    private boolean isLandscape() {
        return Boolean.TRUE.equals(values.get("landscape"));
    }

    /** Where the site is published, or empty. */
    String siteUrl() {
        String url = String.valueOf(values.get("static-site-url"));
        return url.isEmpty() || url.endsWith("/") ? url : url + "/";
    }

    Duration timeout() {
        return Duration.ofSeconds((int) number("galley-timeout"));
    }

    private double number(String key) {
        return (Double) requireNonNull(values.get(key));
    }
}
