package dev.galley.git;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The system's git, pointed at one repository. */
public final class GitRepository {
    private static final Duration LOCAL_LIMIT = Duration.ofMinutes(1);
    private static final int OUTPUT_BYTES = 32 << 20;

    /** Set when Galley is started from a hook, they would lead git to another repository. */
    private static final Set<String> MISLEADING = Set.of(
            "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "GIT_COMMON_DIR", "GIT_NAMESPACE");

    private final List<String> start;
    private final Path folder;
    private final Map<String, String> environment;

    /** @param folder where it runs, which is what a relative URL starts from */
    GitRepository(List<String> options, Path folder, Map<String, String> environment) {
        this.start = Stream.concat(Stream.of("git", "-c", "core.hooksPath=/dev/null"), options.stream())
                .toList();
        this.folder = folder;
        this.environment = new HashMap<>(environment);
        this.environment.keySet().removeAll(MISLEADING);
        this.environment.put("GIT_TERMINAL_PROMPT", "0");
    }

    /** The repository of a work tree. It is only read, and nothing is fetched for it. */
    public static GitRepository inWorkTree(Path top, Map<String, String> environment) {
        return new GitRepository(List.of("-c", "protocol.allow=never"), top, environment);
    }

    /** The id of the commit that is checked out; empty before the first. */
    public Optional<String> head() throws GitException {
        return commit("rev-parse", "--quiet", "--verify", "HEAD^{commit}");
    }

    /** The last commit that both have; empty if their histories are apart. */
    public Optional<String> mergeBase(String commit, String other) throws GitException {
        return commit("merge-base", commit, other);
    }

    private Optional<String> commit(String... arguments) throws GitException {
        ExternalCommand.Finished finished = start(LOCAL_LIMIT, arguments);
        return finished.status() == 1
                ? Optional.empty()
                : Optional.of(output(finished).strip());
    }

    String run(String... arguments) throws GitException {
        return run(LOCAL_LIMIT, arguments);
    }

    String run(Duration limit, String... arguments) throws GitException {
        return output(start(limit, arguments));
    }

    /** For output that is not text, and of any size. */
    Process stream(Path input, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(words(arguments))
                .directory(folder.toFile())
                .redirectInput(input.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private List<String> words(String... arguments) {
        return Stream.concat(start.stream(), Stream.of(arguments)).toList();
    }

    private ExternalCommand.Finished start(Duration limit, String... arguments) throws GitException {
        try {
            return new ExternalCommand(words(arguments), folder, environment).run("", limit, OUTPUT_BYTES);
        } catch (NoSuchFileException e) {
            throw new GitException("git is not installed");
        } catch (IOException e) {
            throw new GitException("git could not be started: " + UnreadableFileException.reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GitException("git was interrupted");
        }
    }

    private static String output(ExternalCommand.Finished finished) throws GitException {
        if (finished.succeeded()) {
            return finished.out();
        }
        throw new GitException(
                switch (finished.ending()) {
                    case TIMED_OUT -> "git did not answer in time";
                    case TOO_MUCH_OUTPUT -> "git's answer is over the limit of 32 MiB";
                    case EXITED ->
                        finished.err()
                                .lines()
                                .filter(line -> !line.isBlank())
                                .takeWhile(line -> !line.startsWith("Please make sure"))
                                .limit(3)
                                .collect(Collectors.joining(" "));
                });
    }
}
