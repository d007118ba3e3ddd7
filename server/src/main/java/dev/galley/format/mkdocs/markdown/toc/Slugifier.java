package dev.galley.format.mkdocs.markdown.toc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a text into an id, as the Python function does that an option {@code slugify} names.
 *
 * @param function the function's name, with its module
 * @param arguments the keyword arguments of {@code pymdownx.slugs.slugify}; null for any other function
 */
public record Slugifier(String function, @Nullable Map<?, ?> arguments, String separator) {
    private static final String DEFAULT = "markdown.extensions.toc.slugify";
    private static final String UNICODE = DEFAULT + "_unicode";
    private static final String PYMDOWNX = "pymdownx.slugs.";

    /** The functions of pymdownx that stand for a call of its {@code slugify}, with the arguments of that call. */
    private static final Map<String, Map<String, Object>> PRESETS = Map.of(
            "uslugify", Map.of("case", "lower"),
            "uslugify_encoded", Map.of("case", "lower", "percent_encode", true),
            "uslugify_cased", Map.of(),
            "uslugify_cased_encoded", Map.of("percent_encode", true),
            "gfm", Map.of("case", "lower-ascii"),
            "gfm_encoded", Map.of("case", "lower-ascii", "percent_encode", true));

    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern PUNCTUATION = Pattern.compile("(?U)[^\\p{L}\\p{N}_\\s-]");
    private static final Pattern PUNCTUATION_OR_ODD_SPACE = Pattern.compile("[^\\p{L}\\p{N}_ -]");

    /** Reads an option that is a function's name, a call of a function, or null for the default function. */
    public static Slugifier of(@Nullable Object option, String separator) {
        Map<?, ?> call = option instanceof Map<?, ?> map ? map : Map.of("function", Objects.toString(option, DEFAULT));
        String function = String.valueOf(call.get("function"));
        Map<?, ?> arguments = call.get("kwds") instanceof Map<?, ?> named ? named : Map.of();
        return new Slugifier(
                function,
                function.equals(PYMDOWNX + "slugify") ? arguments : PRESETS.get(function.replace(PYMDOWNX, "")),
                separator);
    }

    /** False for a function of the site's own, in place of which the default is used. */
    public boolean isKnown() {
        return arguments != null || List.of(DEFAULT, UNICODE).contains(function);
    }

    public String slug(String text) {
        return arguments == null ? markdownSlug(text) : pymdownxSlug(text, arguments);
    }

    private String markdownSlug(String text) {
        String letters = function.equals(UNICODE)
                ? text
                : NOT_ASCII
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
        String words = PUNCTUATION.matcher(letters).replaceAll("").strip().toLowerCase(Locale.ROOT);
        String gap = separator.isEmpty() ? "(?U)\\s++" : "(?U)[\\s" + Pattern.quote(separator) + "]++";
        return words.replaceAll(gap, Matcher.quoteReplacement(separator));
    }

    private String pymdownxSlug(String text, Map<?, ?> options) {
        Normalizer.Form form = Arrays.stream(Normalizer.Form.values())
                .filter(each -> each.name().equals(options.get("normalize")))
                .findFirst()
                .orElse(Normalizer.Form.NFC);
        String plain =
                TAG.matcher(Normalizer.normalize(text, form)).replaceAll("").strip();
        String cased = switch (String.valueOf(options.get("case"))) {
            case "lower" -> plain.toLowerCase(Locale.ROOT);
            case "fold" ->
                plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
            case "lower-ascii" ->
                CAPITAL.matcher(plain).replaceAll(capital -> capital.group().toLowerCase(Locale.ROOT));
            default -> plain;
        };
        String slug = PUNCTUATION_OR_ODD_SPACE.matcher(cased).replaceAll("").replace(" ", separator);
        return Boolean.TRUE.equals(options.get("percent_encode")) ? URLEncoder.encode(slug, UTF_8) : slug;
    }
}
