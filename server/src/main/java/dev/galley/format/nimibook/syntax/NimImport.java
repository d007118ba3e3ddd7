package dev.galley.format.nimibook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An {@code import}, {@code from} or {@code include} statement.
 *
 * @param modules the modules in the statement's list, in which {@code std / [os, math]} counts as two
 */
public record NimImport(NimStatement statement, List<ImportedModule> modules) {
    /** A longer folder names no real file, and would be repeated for every module in {@code folder / [a, b]}. */
    private static final int MAX_FOLDER_LENGTH = 256;

    private static final Pattern NIMIB = Pattern.compile("(?:pkg/)?nimib(?:ook)?(/.*)?");

    /**
     * One module of the list.
     *
     * @param path as in {@code std/os}
     * @param code the module as it would be written in a list without brackets, with any {@code as}
     */
    public record ImportedModule(String path, String code) {
        /** Whether the module is nimib, nimibook or a part of either. */
        public boolean isNimib() {
            return NIMIB.matcher(path).matches();
        }

        public boolean isPartOfNimib() {
            Matcher nimib = NIMIB.matcher(path);
            return nimib.matches() && nimib.group(1) != null;
        }
    }

    public static Optional<NimImport> of(NimStatement statement) {
        if (!startsAt(statement, 0)) {
            return Optional.empty();
        }
        int names = statement.indexOf(statement.has(0, "from") ? "import" : "except");
        List<ImportedModule> modules =
                statement.slice(1, names < 0 ? statement.tokens().size() : names).splitAtCommas().stream()
                        .flatMap(item -> modules(item).stream())
                        .toList();
        return Optional.of(new NimImport(statement, modules));
    }

    /** The imports at any depth of {@code code}, such as those below {@code when} or {@code nbCode}. */
    public static List<NimImport> allIn(NimStatement code) {
        List<NimImport> imports = new ArrayList<>();
        int start = 0;
        while (start < code.tokens().size()) {
            int end = start + 1;
            if (startsAt(code, start)) {
                while (end < code.tokens().size()
                        && !code.tokens().get(start).isEndedBy(code.tokens().get(end))) {
                    end++;
                }
                of(code.slice(start, end)).ifPresent(imports::add);
            }
            start = end;
        }
        return imports;
    }

    private static boolean startsAt(NimStatement code, int index) {
        return code.has(index, "import") || code.has(index, "from") || code.has(index, "include");
    }

    /** The statement with only the modules to {@code keep}; empty if there are none. */
    public String codeFor(List<ImportedModule> keep) {
        if (keep.size() == modules.size()) {
            return statement.code();
        }
        return keep.isEmpty()
                ? ""
                : keep.stream()
                        .map(ImportedModule::code)
                        .collect(Collectors.joining(
                                ", ", statement.tokens().get(0).source() + " ", ""));
    }

    private static List<ImportedModule> modules(NimStatement item) {
        int bracket = item.indexOf("[");
        if (bracket < 0 || !item.has(item.tokens().size() - 1, "]")) {
            return List.of(new ImportedModule(path(item), item.code()));
        }
        String folder = path(item.slice(0, bracket));
        return folder.length() > MAX_FOLDER_LENGTH
                ? List.of()
                : item.slice(bracket + 1, item.tokens().size() - 1).splitAtCommas().stream()
                        .map(inner -> new ImportedModule(
                                folder + path(inner), item.slice(0, bracket).code() + inner.code()))
                        .toList();
    }

    private static String path(NimStatement item) {
        return item.tokens().stream()
                .takeWhile(token -> !token.is("as") && !token.is("{"))
                .map(token -> token.isString() ? token.value() : token.source())
                .collect(Collectors.joining());
    }
}
