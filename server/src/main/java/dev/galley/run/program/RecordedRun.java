package dev.galley.run.program;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.support.FileNames;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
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

    /**
     * A place in a file that is not among the inputs, such as an installed library, has a path of this machine. Such a
     * place becomes {@code program}, except in an error, which is never saved.
     */
    public static RecordedRun of(ProgramResult result, Location program, ProgramInputs inputs, String modules) {
        UnaryOperator<Location> portable =
                at -> inputs.files().containsKey(ProgramInputs.name(at.path())) ? at : program;
        EmittedPage page = result.page();
        List<EmittedBlock> blocks = page.blocks().stream()
                .map(block -> new EmittedBlock(
                        block.kind(), block.text(), block.language(), block.title(), portable.apply(block.location())))
                .toList();
        List<TocEntry> contents = page.contents().stream()
                .map(entry -> new TocEntry(
                        entry.title(), entry.path(), entry.depth(), entry.numbered(), portable.apply(entry.location())))
                .toList();
        List<Problem> problems = result.problems().stream()
                .map(problem -> problem.isError()
                        ? problem
                        : new Problem(
                                problem.severity(),
                                portable.apply(problem.location()),
                                problem.message(),
                                problem.hint()))
                .toList();
        List<Artifact> files = result.files().stream()
                .filter(file -> isPublishable(file.name()))
                .sorted(Comparator.comparing(Artifact::name))
                .toList();
        return new RecordedRun(
                inputs,
                modules,
                new EmittedPage(page.title(), page.latex(), page.mathJax(), blocks, contents),
                files,
                problems);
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
