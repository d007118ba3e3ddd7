package dev.galley.run.program;

import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.support.FileNames;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program's result, with the digests that tell whether the result is still current. This is what is saved.
 *
 * @param modules the digest of Galley's Nim modules that the program was compiled against
 */
public record RecordedRun(
        ProgramInputs inputs, String modules, EmittedPage page, List<Artifact> files, List<Problem> problems) {
    public static final RecordedRun NONE =
            new RecordedRun(ProgramInputs.NONE, "", EmittedPage.EMPTY, List.of(), List.of());

    public static RecordedRun of(ProgramResult result, ProgramInputs inputs, String modules) {
        List<Artifact> files = result.files().stream()
                .filter(file -> isPublishable(file.name()))
                .sorted(Comparator.comparing(Artifact::name))
                .toList();
        return new RecordedRun(inputs, modules, result.page(), files, result.problems());
    }

    /** Whether a generated file's name is a plain path that stays below the site's root on every system. */
    public static boolean isPublishable(String name) {
        return isRelativePath(name)
                && !name.contains("\\")
                && Stream.of(name.split("/", -1))
                        .noneMatch(part -> part.isEmpty() || FileNames.isHidden(part) || FileNames.isGitFolder(part));
    }

    /** Whether the path has neither a root nor a control character. It may start with {@code ../}. */
    public static boolean isRelativePath(String path) {
        return !path.matches("(?s)([/\\\\]|[A-Za-z]:).*") && path.chars().noneMatch(Character::isISOControl);
    }

    /** Whether this stands for no run. Every run has its own program as an input. */
    public boolean isNone() {
        return inputs.files().isEmpty();
    }

    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }

    public RecordedRun withInputs(ProgramInputs newInputs) {
        return new RecordedRun(newInputs, modules, page, files, problems);
    }

    public RecordedRun withProblems(List<Problem> newProblems) {
        return new RecordedRun(inputs, modules, page, files, newProblems);
    }

    public ProgramOutput toOutput(CellOutput.State state, List<Problem> warnings) {
        return new ProgramOutput(
                state,
                page,
                files,
                Stream.concat(problems.stream(), warnings.stream()).toList());
    }
}
