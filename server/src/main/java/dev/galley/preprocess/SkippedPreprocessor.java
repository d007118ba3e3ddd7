package dev.galley.preprocess;

import static dev.galley.book.settings.PreprocessorSettings.PLUGIN_PREFIX;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.process.ExternalCommand;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.FileQuery;
import dev.galley.source.TrackedReader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the findings about a preprocessor that was not run: what the pages lack, and how to go on. */
final class SkippedPreprocessor {
    private static final String HOW_TO_SAVE = "build once where it is installed, and commit " + SavedOutputs.FOLDER;
    private static final String HOW_TO_SKIP =
            "go on without it: set optional = true, or build with --keep-going or --no-run";

    private final Step step;
    private final Book book;
    private final TrackedReader reader;
    private final String program;

    SkippedPreprocessor(Step step, Book book, TrackedReader reader) {
        this.step = step;
        this.book = book;
        this.reader = reader;
        List<String> words = ExternalCommand.split(step.command());
        this.program = words.isEmpty() ? "" : words.get(0);
    }

    /** For a command that starts no program, when the saved results are missing or have the given fault. */
    Problem notStarted(String savedFault) {
        return withoutEffect()
                .orElseGet(() -> step.location()
                        .warning("the preprocessor " + step.name() + " was not run"
                                + (savedFault.isEmpty() ? "" : ", and " + savedFault))
                        .withHint("this command starts none of the book's programs"
                                + (savedFault.isEmpty() ? ", so " + loss() : "")
                                + "; galley build runs it, and saves its results in " + SavedOutputs.FOLDER)
                        .withKind(Problem.Kind.NOT_RUN));
    }

    /** For a program that is missing, when the saved results are missing too or have the given fault. */
    Problem notInstalled(String savedFault) {
        String hint = howToInstall() + "; or " + HOW_TO_SAVE + (step.optional() ? "" : "; or " + HOW_TO_SKIP);
        return withoutEffect()
                .orElseGet(() ->
                        missing(savedFault.isEmpty() ? ", so " + loss() + firstUse() : ", and " + savedFault, hint));
    }

    Problem notInstalledFor(String backend) {
        return withoutEffect()
                .orElseGet(() -> missing(
                        ", so the backend " + backend + " would get the chapters without its changes",
                        howToInstall() + "; or set " + (step.optional() ? "" : "optional = true or ")
                                + "renderers = [\"html\"] in its table"));
    }

    Problem replacedBySavedResults() {
        return step.location()
                .note(program + " is not installed, so the saved results of the preprocessor " + step.name()
                        + " are shown")
                .withHint("an edit needs the program: " + howToInstall());
    }

    private Problem missing(String consequence, String hint) {
        String message = "preprocessor " + step.name() + " was not run: " + program + " is not installed" + consequence;
        return step.optional()
                ? step.location()
                        .warning("the optional " + message)
                        .withHint(hint)
                        .withKind(Problem.Kind.NOT_RUN)
                : step.location().error("the " + message).withHint(hint);
    }

    /** A note in place of any other finding, for a plugin that would return this book unchanged. */
    private Optional<Problem> withoutEffect() {
        String reason = switch (step.plugin()) {
            case "catppuccin" -> "it only checks the version of its stylesheets";
            case "gettext" -> hasTranslation() ? "" : "there is no " + translationName();
            default -> "";
        };
        return reason.isEmpty()
                ? Optional.empty()
                : Optional.of(step.location()
                        .note("the preprocessor " + step.name() + " was not run, and would change no page: " + reason)
                        .withHint("the book is complete without it"));
    }

    private boolean hasTranslation() {
        return PreprocessorInputs.namedFiles(List.of(translationName()), book.root(), reader).stream()
                .anyMatch(file -> !reader.status(file).isMissing());
    }

    private String translationName() {
        Object folder = book.settings()
                .preprocessing()
                .table("preprocessor", step.name())
                .get("po-dir");
        return Objects.toString(folder, "po") + "/" + book.settings().about().language() + ".po";
    }

    private String loss() {
        return KnownPlugin.named(step.plugin())
                .map(KnownPlugin::loss)
                .orElse("any syntax of its own is left as text, and what it adds is missing");
    }

    private String firstUse() {
        Pattern syntax =
                KnownPlugin.named(step.plugin()).map(KnownPlugin::syntax).orElse(null);
        if (syntax == null) {
            return "";
        }
        FileQuery<Integer> firstLine = FileQuery.ofText("first use of " + step.plugin(), text -> {
            Matcher use = syntax.matcher(text);
            return use.find() ? (int) text.substring(0, use.start() + 1).lines().count() : 0;
        });
        for (TableOfContents.Chapter chapter : book.contents().chapters()) {
            int line = reader.query(chapter.file(), firstLine);
            if (line > 0) {
                return ", first at " + reader.location(chapter.file(), line);
            }
        }
        return "";
    }

    private String howToInstall() {
        if (program.equals("cargo")) {
            return "install Rust, which has cargo";
        }
        if (!program.equals(PLUGIN_PREFIX + step.plugin())) {
            return "install it, or correct the command";
        }
        return KnownPlugin.named(step.plugin())
                .map(known -> "install it with cargo install " + known.crate())
                .orElse("install it, which for most plugins is cargo install " + program);
    }
}
