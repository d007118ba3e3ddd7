package dev.galley.run.model;

import java.util.List;

/**
 * A {@code [galley.run.NAME]} table. What is empty is taken from the built-in language of that name, if there is one.
 * In commands, {@code {file}} is the source file, {@code {build}} a folder for what is compiled, and {@code {book}} the
 * book's folder.
 *
 * @param extension of the source file, without the dot
 * @param compile run before the command; what it prints is shown only if it fails
 * @param template the source file, with {@code {code}} for the blocks
 * @param print a statement that prints {@code {text}} as a line, at once. It goes between blocks; without it, each block
 *     is a program of its own
 * @param scope encloses the {@code {code}} of an isolated block that does not compile without, so that it may declare a
 *     name again. Spaces in front of {@code {code}} indent every line
 * @param classpath globs, relative to the book; for Java only
 */
public record LanguageSettings(
        String name,
        String extension,
        List<String> compile,
        List<String> command,
        String template,
        String print,
        String scope,
        List<String> classpath) {
    public static final String JAVA = "java";

    /** Whether a table of this name needs no {@code command}. */
    public static boolean isBuiltIn(String name) {
        return Toolchain.isBuiltIn(name);
    }

    LanguageSettings withDefaults(LanguageSettings base) {
        return new LanguageSettings(
                base.name,
                extension.isEmpty() ? base.extension : extension,
                compile.isEmpty() ? base.compile : compile,
                command.isEmpty() ? base.command : command,
                template.isEmpty() ? base.template : template,
                print.isEmpty() ? base.print : print,
                scope.isEmpty() ? base.scope : scope,
                classpath);
    }
}
