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

/** A mirror of a repository's branches. One thread at a time fetches. */
public final class RemoteMirror {
    private static final String HEADS = "refs/heads/";
    private static final Duration LIST_LIMIT = Duration.ofSeconds(30);
    private static final Duration FETCH_LIMIT = Duration.ofMinutes(15);
    private static final Pattern DEFAULT = Pattern.compile("(?md)^ref: " + HEADS + "(.+)\tHEAD$");
    private static final String FIELDS =
            "--format=%(refname)%00%(objectname)%00%(committerdate:unix)%00%(authorname)%00%(contents:subject)";

    private final RemoteUrl url;
    private final GitRepository git;
    private String listed = "";
    private @Nullable BranchHeads heads;

    /** Makes an empty mirror at {@code mirror}. A relative URL starts from {@code folder}. */
    public RemoteMirror(RemoteUrl url, Path mirror, Path folder, Map<String, String> environment) throws GitException {
        this.url = url;
        this.git = new GitRepository(List.of("--git-dir=" + mirror, "-c", "gc.autoDetach=false"), folder, environment);
        git.run("init", "--quiet", "--bare", "--template=");
    }

    public GitRepository git() {
        return git;
    }

    /** Brings the mirror up to date. While nothing has changed, that takes one small request. */
    public BranchHeads fetch() throws GitException {
        try {
            String listing = git.run(LIST_LIMIT, "ls-remote", "--symref", "--", url.whole(), "HEAD", HEADS + "*");
            if (heads == null || !listing.equals(listed)) {
                git.run(
                        FETCH_LIMIT,
                        "fetch",
                        "--quiet",
                        "--prune",
                        "--no-tags",
                        "--no-recurse-submodules",
                        "--",
                        url.whole(),
                        "+" + HEADS + "*:" + HEADS + "*");
                heads = read(listing);
                listed = listing;
            }
            return heads;
        } catch (GitException e) {
            throw new GitException("cannot fetch " + url + ": " + url.redact(String.valueOf(e.getMessage())));
        }
    }

    private BranchHeads read(String listing) throws GitException {
        NavigableMap<String, BranchHeads.Head> byName = new TreeMap<>();
        for (String line : git.run("for-each-ref", FIELDS, HEADS).split("\n")) {
            String[] fields = line.split("\0", -1);
            if (fields.length == 5 && fields[0].startsWith(HEADS) && fields[1].matches("[0-9a-f]{40,64}")) {
                String name = fields[0].substring(HEADS.length());
                Instant time = Instant.ofEpochSecond(fields[2].matches("\\d{1,11}") ? Long.parseLong(fields[2]) : 0);
                byName.put(name, new BranchHeads.Head(name, fields[1], time, brief(fields[3]), brief(fields[4])));
            }
        }
        if (byName.isEmpty()) {
            throw new GitException("it has no branch");
        }
        // A new bare repository's HEAD often names a branch that nobody has pushed.
        BranchHeads.Head main = Stream.concat(
                        DEFAULT.matcher(listing).results().map(found -> found.group(1)),
                        Stream.of("main", "master", byName.firstKey()))
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new BranchHeads(main, Collections.unmodifiableNavigableMap(byName));
    }

    private static String brief(String text) {
        return text.length() > 200 ? text.substring(0, 200) + "…" : text;
    }
}
