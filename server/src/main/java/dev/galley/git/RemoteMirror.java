package dev.galley.git;

import static dev.galley.git.RemoteListing.BRANCH_PREFIX;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A local mirror of a remote repository's branches. Only one thread at a time may fetch. */
public final class RemoteMirror {
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration FETCH_TIMEOUT = Duration.ofMinutes(15);
    private static final int MAX_TEXT_LENGTH = 200;
    private static final String BRANCH_FORMAT =
            "--format=%(refname)%00%(objectname)%00%(committerdate:unix)%00%(authorname)%00%(contents:subject)";

    private static final List<String> FETCH =
            List.of("fetch", "--quiet", "--update-shallow", "--no-tags", "--no-recurse-submodules");

    private final RemoteUrl url;
    private final Path mirror;
    private final Path folder;
    private final Map<String, String> environment;
    private final Duration patience;

    /** The file in which git logs the packets that it exchanges with the remote. */
    private final File packetLog;

    private final GitRepository git;
    private @Nullable RemoteListing lastListing;
    private BranchHeads heads = BranchHeads.NONE;

    /**
     * @param mirror where {@link #fetch()} creates the bare repository
     * @param folder the folder against which a relative URL is resolved
     */
    public RemoteMirror(RemoteUrl url, Path mirror, Path folder, Map<String, String> environment) {
        this(url, mirror, folder, environment, ANSWER_TIMEOUT);
    }

    /** @param patience how long a fetch may wait for the remote's first answer */
    RemoteMirror(RemoteUrl url, Path mirror, Path folder, Map<String, String> environment, Duration patience) {
        this.url = url;
        this.mirror = mirror;
        this.folder = folder;
        this.environment = environment;
        this.patience = patience;
        this.packetLog = new File(mirror.toAbsolutePath() + ".packets");
        this.git = GitRepository.of(List.of("--git-dir=" + mirror, "-c", "gc.autoDetach=false"), folder, environment);
    }

    public RemoteUrl url() {
        return url;
    }

    /** The mirror's repository, which exists once {@link #fetch()} has found a commit. */
    public GitRepository git() {
        return git;
    }

    /** Creates the mirror, or brings it up to date. If the remote has not changed, this takes one small request. */
    public BranchHeads fetch() throws GitException {
        try {
            Optional<Path> local = url.findLocal(folder);
            String source = local.map(Path::toString).orElse(url.withSecrets());
            RemoteListing listing = RemoteListing.parse(askRemote(
                    "",
                    ANSWER_TIMEOUT,
                    () -> false,
                    List.of("ls-remote", "--symref", "--", source, "HEAD", BRANCH_PREFIX + "*")));
            boolean stillEmpty = lastListing == null && listing.commits().isEmpty();
            if (!stillEmpty && !listing.equals(lastListing)) {
                if (lastListing == null) {
                    git.withVariable("GIT_DEFAULT_HASH", listing.hashAlgorithm())
                            .run("init", "--quiet", "--bare", "--template=");
                }
                heads = readHeads(listing, update(listing, source, local));
                lastListing = listing;
            }
            return heads;
        } catch (GitException e) {
            throw new GitException("cannot fetch " + url + ": " + url.redact(String.valueOf(e.getMessage())));
        }
    }

    /** Returns whether the branches were stored under their own names, and not under an {@link #alias}. */
    private boolean update(RemoteListing listing, String source, Optional<Path> local) throws GitException {
        boolean byName = listing.hasPortableNames();
        List<String> what = byName
                ? List.of("--prune", "--", source, "+" + BRANCH_PREFIX + "*:" + BRANCH_PREFIX + "*")
                : List.of("--stdin", "--", source);
        try {
            askRemote(
                    byName ? "" : linePerBranch(listing, (ref, commit) -> "+" + commit + ":" + ref),
                    FETCH_TIMEOUT,
                    stallTest(),
                    Stream.concat(FETCH.stream(), what.stream()).toList());
            return byName;
        } catch (GitException e) {
            borrowObjects(local.filter(Files::isDirectory).orElseThrow(() -> e), listing);
            return false;
        }
    }

    /**
     * Tells a fetch that is stuck, as on an askpass program, from one that is slow. Git asks for credentials before its
     * first packet, so a fetch that has logged a packet is left to finish. A bundle or a plain web server sends no
     * packets, which the log of the listing before the fetch shows.
     */
    private BooleanSupplier stallTest() {
        boolean sendsPackets = packetLog.length() > 0;
        long start = System.nanoTime();
        return () -> sendsPackets && System.nanoTime() - start > patience.toNanos() && packetLog.length() == 0;
    }

    /**
     * A partial clone cannot be fetched from, since it lacks some of its files. Like {@code git clone}, the mirror then
     * takes the objects that the repository has.
     */
    private void borrowObjects(Path repository, RemoteListing listing) throws GitException {
        List<Path> paths = GitRepository.inWorkTree(repository, environment)
                .run("rev-parse", "--git-path", "objects", "--git-path", "shallow")
                .lines()
                .map(repository::resolve)
                .toList();
        try {
            Files.writeString(mirror.resolve("objects/info/alternates"), paths.get(0) + "\n");
            if (Files.exists(paths.get(1))) {
                Files.copy(paths.get(1), mirror.resolve("shallow"), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new GitException(UnreadableFileException.reason(e));
        }
        git.runWithInput(
                linePerBranch(listing, (ref, commit) -> "update " + ref + " " + commit), "update-ref", "--stdin");
    }

    private String askRemote(String input, Duration timeout, BooleanSupplier isStalled, List<String> arguments)
            throws GitException {
        packetLog.delete();
        ExternalCommand.ProcessResult result =
                git.withVariable("GIT_TRACE_PACKET", packetLog.getPath()).execute(input, timeout, isStalled, arguments);
        if (result.termination() == ExternalCommand.Termination.TIMED_OUT) {
            throw new GitException("git did not answer in time. It may be waiting for the server, for a credential"
                    + " helper, or for an askpass program (GIT_ASKPASS, core.askPass or SSH_ASKPASS)");
        }
        return GitRepository.outputOrThrow(result);
    }

    /** A ref for the branch that any file system can store. */
    private static String alias(String branch) {
        return "refs/aliases/" + UUID.nameUUIDFromBytes(branch.getBytes(UTF_8));
    }

    private static String linePerBranch(RemoteListing listing, BiFunction<String, String, String> line) {
        return listing.commits().entrySet().stream()
                .map(branch -> line.apply(alias(branch.getKey()), branch.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    private BranchHeads readHeads(RemoteListing listing, boolean byName) throws GitException {
        Map<String, String> names = new HashMap<>();
        listing.commits().keySet().forEach(name -> names.put(byName ? BRANCH_PREFIX + name : alias(name), name));
        NavigableMap<String, BranchHeads.Head> found = new TreeMap<>();
        for (String line : git.run("for-each-ref", BRANCH_FORMAT).split("\n")) {
            String[] fields = line.split("\0", -1);
            String name = names.get(fields[0]);
            if (fields.length == 5 && name != null && fields[1].matches("[0-9a-f]{40,64}")) {
                Instant time = Instant.ofEpochSecond(fields[2].matches("\\d{1,11}") ? Long.parseLong(fields[2]) : 0);
                found.put(name, new BranchHeads.Head(name, fields[1], time, truncate(fields[3]), truncate(fields[4])));
            }
        }
        if (found.isEmpty()) {
            throw new GitException("it has no branch");
        }
        return new BranchHeads(
                requireNonNull(found.get(listing.defaultBranch(found.keySet()))),
                Collections.unmodifiableNavigableMap(found));
    }

    private static String truncate(String text) {
        return text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "…" : text;
    }
}
