package dev.galley.markdown.include;

import dev.galley.diagnostic.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Collects the problems of a chapter's directives. mdBook builds a book whose includes fail, so books have broken
 * includes in places where they do no harm: in a comment, or as an example in a code span. Those are no errors.
 */
final class IncludeProblems {
    /** The start of a comment that is a block, and may therefore hold blank lines and code fences. */
    private static final Pattern COMMENT_BLOCK = Pattern.compile(" {0,3}+(?:> ?+)?+<!--");

    private final List<Found> found = new ArrayList<>();

    private record Found(Problem problem, int offset) {}

    /** @param offset the directive's index in the expanded text */
    void add(Problem problem, int offset) {
        found.add(new Found(problem, offset));
    }

    /** Each problem once, with the severity that its place in the {@code expanded} text calls for. */
    List<Problem> judgedIn(String expanded) {
        BitSet comments = new BitSet();
        BitSet fenced = new BitSet();
        if (!found.isEmpty()) {
            markCommentsAndFences(expanded, comments, fenced);
        }
        return found.stream()
                .map(each -> {
                    Problem problem = each.problem();
                    if (comments.get(each.offset())) {
                        return problem.location()
                                .note(problem.message())
                                .withHint("the directive is in a comment, so the page is not affected");
                    }
                    boolean isExample = expanded.startsWith("`{{", each.offset() - 1) && !fenced.get(each.offset());
                    return problem.isError() && isExample
                            ? problem.asWarning().withHint("correct the path, or put a backslash before an example")
                            : problem;
                })
                .distinct()
                .toList();
    }

    private static void markCommentsAndFences(String text, BitSet comments, BitSet fenced) {
        FenceTracker fences = new FenceTracker();
        int lastCommentEnd = text.lastIndexOf("-->");
        int commentEnd = -1;
        int start = 0;
        for (String line : text.split("\n")) {
            if (start > commentEnd) {
                if (fences.isCode(line)) {
                    fenced.set(start, start + line.length());
                } else if (start < lastCommentEnd && COMMENT_BLOCK.matcher(line).lookingAt()) {
                    commentEnd = text.indexOf("-->", start);
                    comments.set(start, commentEnd + 1);
                }
            }
            start += line.length() + 1;
        }
    }
}
