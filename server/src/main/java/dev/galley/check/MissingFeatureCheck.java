package dev.galley.check;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Names a feature that Galley lacks, such as another tool's plugin, only once. A format gives a note on the setting that
 * asks for the feature, and a warning of lost text on each line that uses it, all with the feature as their target.
 */
final class MissingFeatureCheck {
    private static final int MAX_LINES_IN_MESSAGE = 10;

    private MissingFeatureCheck() {}

    /** Replaces each such note and its warnings with one warning that lists the lines. */
    static List<Finding> gather(List<Finding> findings) {
        Map<String, List<Finding>> uses = findings.stream()
                .filter(MissingFeatureCheck::isUse)
                .collect(Collectors.groupingBy(use -> use.problem().target()));
        List<Finding> gathered = new ArrayList<>();
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            if (problem.isNote() && uses.containsKey(problem.target())) {
                gathered.add(warning(problem, uses.remove(problem.target())));
            } else if (!isUse(finding)) {
                gathered.add(finding);
            }
        }
        return gathered;
    }

    private static boolean isUse(Finding finding) {
        return finding.problem().kind() == Problem.Kind.LOST_TEXT
                && !finding.problem().target().isEmpty();
    }

    private static Finding warning(Problem note, List<Finding> uses) {
        List<String> lines = uses.stream()
                .map(use -> use.problem().location())
                .distinct()
                .sorted(Comparator.comparing(Location::path).thenComparingInt(Location::line))
                .map(Location::toString)
                .toList();
        Problem warning = note.location()
                .warning(note.message() + ", whose syntax is left in " + Plural.listNames(lines, MAX_LINES_IN_MESSAGE))
                .withHint("write out what those lines stand for, or remove them")
                .withKind(Problem.Kind.LOST_TEXT)
                .withDetail(lines.stream().skip(MAX_LINES_IN_MESSAGE).collect(Collectors.joining("\n")));
        return new Finding(warning, uses.get(0).page());
    }
}
