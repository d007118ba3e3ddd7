package dev.galley.run;

import dev.galley.source.FileNames;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that a run of a page depends on. Two equal scripts give the same results. The classpath is in no step's
 * key, because a machine that only shows saved outputs does not have it.
 */
record Script(List<Step> steps, Classpath classpath) {
    static Script of(Path page, List<Cell> cells, List<Language> languages, boolean withClasspath, Reads reads) {
        List<Step> steps = new ArrayList<>();
        List<String> classpath = List.of();
        for (Cell cell : cells) {
            String before = steps.isEmpty() ? "" : steps.get(steps.size() - 1).key();
            Step step = step(steps.size() + 1, before, cell, FileNames.folder(page), languages, reads);
            steps.add(step);
            if (withClasspath && step.toolchain() != null && step.toolchain().kind() == Toolchain.Kind.JAVA) {
                classpath = step.toolchain().language().classpath();
            }
        }
        return new Script(List.copyOf(steps), Classpath.read(classpath, reads));
    }

    private static Step step(int number, String before, Cell cell, Path folder, List<Language> languages, Reads reads) {
        Cell.Options options = cell.options();
        Toolchain toolchain =
                options.runs() ? Toolchain.find(cell.language(), languages).orElse(null) : null;
        boolean unknown = options.runs() && toolchain == null && options.save().isEmpty();
        Failure obstacle = unknown ? Toolchain.unknown(cell.language(), languages) : null;
        List<Step.Input> inputs = new ArrayList<>();
        Map<String, String> digests = new TreeMap<>();
        for (String glob : options.inputs()) {
            // A path may leave the page's folder and come back, and the block opens it as it was written.
            String up = glob.replace('\\', '/').replaceFirst("(?s)^(?:\\./)?((?:\\.\\./)*+).*", "$1");
            try {
                List<Path> matches = Matches.of(glob, folder, reads);
                Path start = reads.resolve(folder, "./" + up);
                for (Path match : matches) {
                    for (Path file : Matches.files(match, reads)) {
                        String name = up + FileNames.relative(start, file);
                        inputs.add(new Step.Input(name, reads.probe(file).real()));
                        digests.put(name, reads.look(file, Digest.OF_FILE));
                    }
                }
            } catch (UnreadableException e) {
                Problem problem = e.at(cell.fence(), "cannot use inputs=" + glob);
                obstacle = new Failure(0, problem.message(), problem.hint());
                digests.put(glob, "missing");
            }
        }
        String key = Digest.ofAll(
                before,
                toolchain == null ? List.of(unknown) : List.of(toolchain.name(), toolchain.settings()),
                cell.code(),
                List.of(
                        options.fails(),
                        options.isolated(),
                        options.save(),
                        options.timeout().toMillis()),
                digests);
        return new Step(number, key, cell.code(), options, toolchain, List.copyOf(inputs), obstacle);
    }

    boolean runsNothing() {
        return steps.stream().allMatch(step -> step.toolchain() == null && step.obstacle() == null);
    }

    Optional<Toolchain> java() {
        return steps.stream()
                .flatMap(step -> Stream.ofNullable(step.toolchain()))
                .filter(toolchain -> toolchain.kind() == Toolchain.Kind.JAVA)
                .findFirst();
    }

    /** How many folders above the working folder the inputs reach. */
    int depth() {
        return steps.stream()
                .flatMap(step -> step.inputs().stream())
                .mapToInt(input -> (int)
                        Stream.of(input.name().split("/")).filter(".."::equals).count())
                .max()
                .orElse(0);
    }

    /** The steps before this one whose definitions it sees. */
    List<Step> seenBy(Step step) {
        return steps.subList(0, step.number() - 1).stream()
                .filter(earlier -> earlier.isShared() && step.toolchain() != null && earlier.isIn(step.toolchain()))
                .toList();
    }

    List<Step> after(Step step) {
        return steps.subList(step.number(), steps.size());
    }
}
