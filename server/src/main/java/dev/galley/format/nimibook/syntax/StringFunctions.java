package dev.galley.format.nimibook.syntax;

import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions and fields of Nim and nimib that make one string or path from another. */
final class StringFunctions {
    private StringFunctions() {}

    /** The result is empty if no function has that normalized name. */
    static Optional<String> apply(String function, String text) {
        String fileName = text.substring(RelativePaths.folder(text).length());
        return Optional.ofNullable(
                switch (function) {
                    // These prefixes only tell an editor how to highlight a string.
                    case "md", "hlmd", "hlhtml", "hlpy", "hlnim", "hljs", "hlcss" -> text;
                    // A path stands for itself, for its parts, and for the place in the source that it is the file of.
                    case "static", "string", "Relativefile", "Relativedir", "splitfile", "filename" -> text;
                    case "parentdir", "dir" ->
                        RelativePaths.folder(text.replaceFirst("/$", "")).replaceFirst("/$", "");
                    case "extractfilename" -> fileName;
                    case "name" -> FileNames.withoutExtension(fileName);
                    case "strip" -> text.strip();
                    case "dedent" ->
                        outdent(
                                text,
                                text.lines()
                                        .filter(line -> !line.isBlank())
                                        .mapToInt(StringFunctions::indent)
                                        .min()
                                        .orElse(0));
                    case "unindent" -> outdent(text, Integer.MAX_VALUE);
                    default -> null;
                });
    }

    private static String outdent(String text, int maxSpaces) {
        return text.lines()
                .map(line -> line.substring(Math.min(maxSpaces, indent(line))))
                .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
    }

    private static int indent(String line) {
        return (int) line.chars().takeWhile(c -> c == ' ').count();
    }
}
