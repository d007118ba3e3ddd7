package dev.galley.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a commit, by path. Submodules are left out, as are paths with an unsafe or overlong name. */
record CommitTree(Map<String, Blob> files) {
    static final CommitTree EMPTY = new CommitTree(Map.of());

    private static final long MAX_TOTAL_BYTES = 2L << 30;
    private static final int MAX_NAME_BYTES = 255;
    private static final Pattern LS_TREE_ENTRY = Pattern.compile("(?s)(\\d+) blob ([0-9a-f]+) +(\\d{1,18})\t(.+)");

    record Blob(String mode, String id) {
        boolean isLink() {
            return mode.equals("120000");
        }

        boolean isExecutable() {
            return mode.equals("100755");
        }
    }

    static CommitTree read(String commit, GitRepository git) throws GitException {
        Map<String, Blob> files = new HashMap<>();
        long bytes = 0;
        for (String line :
                git.run("ls-tree", "-r", "-z", "--long", "--full-tree", commit).split("\0")) {
            Matcher entry = LS_TREE_ENTRY.matcher(line);
            if (entry.matches()
                    && Stream.of(entry.group(4).split("[/\\\\]", -1)).allMatch(CommitTree::isSafeName)) {
                files.put(entry.group(4), new Blob(entry.group(1).intern(), entry.group(2)));
                bytes += Long.parseLong(entry.group(3));
            }
            if (bytes > MAX_TOTAL_BYTES) {
                throw new GitException("its files are over the limit of 2 GiB");
            }
        }
        return new CommitTree(files);
    }

    private static boolean isSafeName(String name) {
        return !Set.of("", ".", "..", ".git").contains(name.toLowerCase(Locale.ROOT))
                && name.getBytes(UTF_8).length <= MAX_NAME_BYTES;
    }
}
