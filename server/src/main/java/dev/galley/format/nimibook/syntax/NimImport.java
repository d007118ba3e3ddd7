package dev.galley.format.nimibook.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@code import}, {@code from} or {@code include} statement.
 *
 * @param items the comma-separated parts of the list of modules, such as {@code std / [os, math]}
 */
public record NimImport(NimStatement statement, List<NimStatement> items) {
    /** A longer folder names no real file, and would be repeated for every module in {@code folder / [a, b]}. */
    private static final int MAX_FOLDER_LENGTH = 256;

    public static Optional<NimImport> of(NimStatement statement) {
        boolean from = statement.has(0, "from");
        if (!from && !statement.has(0, "import") && !statement.has(0, "include")) {
            return Optional.empty();
        }
        int names = statement.indexOf(from ? "import" : "except");
        return Optional.of(new NimImport(
                statement,
                statement
                        .slice(1, names < 0 ? statement.tokens().size() : names)
                        .splitAtCommas()));
    }

    /** The paths of the imported modules other than nimib's, without a file extension. */
    public List<String> modules() {
        return modules(false);
    }

    /**
     * The names that {@code from nimib import …} lists. Includes {@code themes} if that module of nimib is imported,
     * because pages write {@code themes.name}.
     */
    public List<String> nimibNames() {
        List<String> modules = modules(true);
        int list = statement.has(0, "from") && !modules.isEmpty() ? statement.indexOf("import") : -1;
        Stream<NimToken> listed = list < 0 ? Stream.empty() : statement.after(list).tokens().stream();
        return Stream.concat(
                        listed.filter(name -> name.isName() && !name.is("nil")).map(NimToken::value),
                        modules.stream()
                                .filter(module -> module.endsWith("/themes"))
                                .map(module -> "themes"))
                .toList();
    }

    private List<String> modules(boolean nimib) {
        return items.stream()
                .filter(item -> isNimib(item) == nimib)
                .flatMap(item -> paths(item).stream())
                .toList();
    }

    /** The statement without nimib and nimibook; empty if nothing is left. */
    public String withoutNimib() {
        List<NimStatement> others =
                items.stream().filter(item -> !isNimib(item)).toList();
        if (others.size() == items.size()) {
            return statement.code();
        }
        return others.isEmpty()
                ? ""
                : others.stream().map(NimStatement::code).collect(Collectors.joining(", ", "import ", ""));
    }

    private static boolean isNimib(NimStatement item) {
        int first = item.has(0, "pkg") ? 2 : 0;
        return item.has(first, "nimib") || item.has(first, "nimibook");
    }

    private static List<String> paths(NimStatement item) {
        int bracket = item.indexOf("[");
        if (bracket < 0 || !item.has(item.tokens().size() - 1, "]")) {
            return List.of(path(item));
        }
        String folder = path(item.slice(0, bracket));
        return folder.length() > MAX_FOLDER_LENGTH
                ? List.of()
                : item.slice(bracket + 1, item.tokens().size() - 1).splitAtCommas().stream()
                        .map(inner -> folder + path(inner))
                        .toList();
    }

    private static String path(NimStatement item) {
        return item.tokens().stream()
                .takeWhile(token -> !token.is("as"))
                .map(token -> token.isString() ? token.value() : token.source())
                .collect(Collectors.joining());
    }
}
