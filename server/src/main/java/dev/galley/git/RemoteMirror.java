package dev.galley.git;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A local mirror of a remote repository's branches. Only one thread at a time may fetch. */
public final class RemoteMirror {
    private static final String BRANCH_PREFIX = "refs/heads/";
    private static final Duration LIST_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration FETCH_TIMEOUT = Duration.ofMinutes(15);
    private static final int MAX_TEXT_LENGTH = 200;
    private static final Pattern DEFAULT_BRANCH = Pattern.compile("(?md)^ref: " + BRANCH_PREFIX + "(.+)\tHEAD$");
    private static final String BRANCH_FORMAT =
            "--format=%(refname)%00%(objectname)%00%(committerdate:unix)%00%(authorname)%00%(contents:subject)";

    private final RemoteUrl url;
    private final GitRepository git;
    private String lastListing = "";
    private @Nullable BranchHeads heads;

    /**
     * @param mirror where the first {@link #fetch()} creates the bare repository
     * @param folder the folder against which a relative URL is resolved
     */
    public RemoteMirror(RemoteUrl url, Path mirror, Path folder, Map<String, String> environment) {
        this.url = url;
        this.git = new GitRepository(List.of("--git-dir=" + mirror, "-c", "gc.autoDetach=false"), folder, environment);
    }

    /** The mirror's repository, which exists once {@link #fetch()} has been called. */
    public GitRepository git() {
        return git;
    }

    /** Creates the mirror, or brings it up to date. If the remote has not changed, this takes one small request. */
    public BranchHeads fetch() throws GitException {
        if (heads == null) {
            git.run("init", "--quiet", "--bare", "--template=");
        }
        try {
            String listing = git.run(
                    LIST_TIMEOUT, "ls-remote", "--symref", "--", url.withSecrets(), "HEAD", BRANCH_PREFIX + "*");
            if (heads == null || !listing.equals(lastListing)) {
                git.run(
                        FETCH_TIMEOUT,
                        "fetch",
                        "--quiet",
                        "--prune",
                        "--no-tags",
                        "--no-recurse-submodules",
                        "--",
                        url.withSecrets(),
                        "+" + BRANCH_PREFIX + "*:" + BRANCH_PREFIX + "*");
                heads = readHeads(listing);
                lastListing = listing;
            }
            return heads;
        } catch (GitException e) {
            throw new GitException("cannot fetch " + url + ": " + url.redact(String.valueOf(e.getMessage())));
        }
    }

    private BranchHeads readHeads(String listing) throws GitException {
        NavigableMap<String, BranchHeads.Head> byName = new TreeMap<>();
        for (String line : git.run("for-each-ref", BRANCH_FORMAT, BRANCH_PREFIX).split("\n")) {
            String[] fields = line.split("\0", -1);
            if (fields.length == 5 && fields[0].startsWith(BRANCH_PREFIX) && fields[1].matches("[0-9a-f]{40,64}")) {
                String name = fields[0].substring(BRANCH_PREFIX.length());
                Instant time = Instant.ofEpochSecond(fields[2].matches("\\d{1,11}") ? Long.parseLong(fields[2]) : 0);
                byName.put(name, new BranchHeads.Head(name, fields[1], time, truncate(fields[3]), truncate(fields[4])));
            }
        }
        if (byName.isEmpty()) {
            throw new GitException("it has no branch");
        }
        // A new bare repository's HEAD often names a branch that nobody has pushed.
        BranchHeads.Head defaultBranch = Stream.concat(
                        DEFAULT_BRANCH.matcher(listing).results().map(found -> found.group(1)),
                        Stream.of("main", "master", byName.firstKey()))
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new BranchHeads(defaultBranch, Collections.unmodifiableNavigableMap(byName));
    }

    private static String truncate(String text) {
        return text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "…" : text;
    }
}
