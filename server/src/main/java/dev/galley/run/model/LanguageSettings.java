package dev.galley.run.model;

import java.util.List;

/**
 * A {@code [galley.run.NAME]} table. An empty value is taken from the built-in language of the same name, if there is
 * one. In commands, {@code {file}} is the source file, {@code {build}} is a folder for the compiler's output, and
 * {@code {book}} is the book's folder.
 *
 * @param extension the extension of the source file, without the dot
 * @param compile a command to run before {@code command}. Its output is shown only if it fails.
 * @param template the text of the source file, with {@code {code}} where the blocks go
 * @param print a statement that prints {@code {text}} on a line and flushes the output. It is inserted between blocks.
 *     Without it, each block is a separate program.
 * @param scope code that opens a nested scope around {@code {code}}, so that an isolated block can redeclare a name. It
 *     is used only if the block does not compile without it. Spaces before {@code {code}} indent every line.
 * @param java the keys that only Java's table has
 * @param showValue whether a block that ends with an expression shows the expression's value
 */
public record LanguageSettings(
        String name,
        String extension,
        List<String> compile,
        List<String> command,
        String template,
        String print,
        String scope,
        JavaSettings java,
        boolean showValue) {
    public static final String JAVA = "java";

    /** Whether a table of this name needs no {@code command}. */
    public static boolean isBuiltIn(String name) {
        return BuiltInLanguages.find(name).isPresent();
    }

    /** The name under which fences find a table of this name. Both {@code py} and {@code Python} give {@code python}. */
    public static String canonicalName(String name) {
        return BuiltInLanguages.canonicalName(name);
    }

    /** The value of {@code show-value} for a language whose table does not set it. */
    public static boolean showsValueByDefault(String name) {
        return name.equalsIgnoreCase(JAVA);
    }

    /** Whether {@link #showValue} has an effect. Only a driver can find a block's final expression. */
    public boolean canShowValue() {
        return !joinsBlocks() && BuiltInLanguages.hasValues(name);
    }

    /** Whether the table describes a program made of the blocks, which replaces a built-in language's driver. */
    boolean joinsBlocks() {
        return !compile.isEmpty() || !template.isEmpty() || !print.isEmpty();
    }

    LanguageSettings withDefaults(LanguageSettings defaults) {
        return new LanguageSettings(
                defaults.name,
                extension.isEmpty() ? defaults.extension : extension,
                compile.isEmpty() ? defaults.compile : compile,
                command.isEmpty() ? defaults.command : command,
                template.isEmpty() ? defaults.template : template,
                print.isEmpty() ? defaults.print : print,
                scope.isEmpty() ? defaults.scope : scope,
                java,
                showValue);
    }
}
