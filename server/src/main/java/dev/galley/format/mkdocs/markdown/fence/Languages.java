package dev.galley.format.mkdocs.markdown.fence;

import java.util.Locale;

/** The names that Pygments, which highlights code for MkDocs, has for languages. */
final class Languages {
    private Languages() {}

    /** The name under which highlight.js knows the language, or the closest language that it has. */
    static String forHighlighter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "python3", "py3", "python2", "py2", "ipython3", "pyi", "cython", "starlark", "bazel" -> "python";
            case "shell", "ksh" -> "bash";
            case "shell-session", "sh-session", "bash-session" -> "console";
            case "posh", "psm1" -> "powershell";
            case "batch", "winbatch", "dosbatch" -> "dos";
            case "cfg", "dosini", "systemd" -> "ini";
            case "jinja2", "html+jinja", "html+django", "htmldjango" -> "django";
            case "yaml+jinja" -> "yaml";
            case "json5", "jsonl", "ndjson", "jsonld" -> "json";
            case "mysql", "sqlite3", "tsql", "plpgsql" -> "sql";
            case "vue", "xslt" -> "xml";
            case "udiff" -> "diff";
            case "apacheconf", "aconf" -> "apache";
            case "objective-c" -> "objectivec";
            case "nasm" -> "x86asm";
            case "cucumber" -> "gherkin";
            default -> name;
        };
    }

    /** The title that {@code auto_title} gives a block. An uncommon language gets its name with a capital letter. */
    static String title(String language) {
        String name = language.toLowerCase(Locale.ROOT);
        return switch (name) {
            case "", "text", "txt" -> "Text Only";
            case "py" -> "Python";
            case "pycon" -> "Python Console Session";
            case "sh", "zsh" -> "Bash";
            case "console" -> "Bash Session";
            case "js", "javascript" -> "JavaScript";
            case "ts", "typescript" -> "TypeScript";
            case "powershell" -> "PowerShell";
            case "cpp" -> "C++";
            case "cs", "csharp" -> "C#";
            case "md" -> "Markdown";
            case "yml" -> "YAML";
            case "dockerfile" -> "Docker";
            case "css", "html", "http", "ini", "json", "php", "sql", "toml", "xml", "yaml" ->
                name.toUpperCase(Locale.ROOT);
            default -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        };
    }
}
