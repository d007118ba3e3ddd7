package dev.galley.nimibook.nim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@code import}, {@code from} or {@code include} statement.
 *
 * @param items what stands between its commas, such as {@code std / [os, math]}
 */
public record NimImport(NimStatement statement, List<NimStatement> items) {
    /** Longer ones name no file, and would multiply the length of a list in brackets. */
    private static final int LONGEST_FOLDER = 256;

    public static Optional<NimImport> of(NimStatement statement) {
        boolean from = statement.has(0, "from");
        if (!from && !statement.has(0, "import") && !statement.has(0, "include")) {
            return Optional.empty();
        }
        int names = statement.find(from ? "import" : "except");
        return Optional.of(new NimImport(
                statement,
                statement.part(1, names < 0 ? statement.tokens().size() : names).items()));
    }

    /** The paths of the modules that are not nimib's, without an ending. */
    public List<String> modules() {
        return modules(false);
    }

    /** The names that it takes from nimib by name, and {@code themes}, whose members pages qualify. */
    public List<String> nimibNames() {
        List<String> modules = modules(true);
        int list = statement.has(0, "from") && !modules.isEmpty() ? statement.find("import") : -1;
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
        int bracket = item.find("[");
        if (bracket < 0 || !item.has(item.tokens().size() - 1, "]")) {
            return List.of(path(item));
        }
        String folder = path(item.part(0, bracket));
        return folder.length() > LONGEST_FOLDER
                ? List.of()
                : item.part(bracket + 1, item.tokens().size() - 1).items().stream()
                        .map(inner -> folder + path(inner))
                        .toList();
    }

    private static String path(NimStatement item) {
        return item.tokens().stream()
                .takeWhile(token -> !token.is("as"))
                .map(token -> token.isString() ? token.value() : token.written())
                .collect(Collectors.joining());
    }
}
