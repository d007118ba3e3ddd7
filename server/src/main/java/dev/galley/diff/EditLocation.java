package dev.galley.diff;

import static java.util.Objects.requireNonNull;

import dev.galley.page.model.RenderedPage;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.ProgramOutput;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where a save shows in the site.
 *
 * @param page a site path
 * @param block the way from the chapter down to the first changed block, as indexes of child elements
 */
public record EditLocation(String page, List<Integer> block) {
    /**
     * Finds the edit among the pages that differ. It prefers a page whose own file is in {@code changed}, then a page
     * that is {@code open}, and otherwise takes the first.
     *
     * @param before null if the earlier site is not known
     * @param changed empty if the sites differ only in what their code has made
     */
    public static Optional<EditLocation> between(
            @Nullable RenderedSite before, RenderedSite after, Set<Path> changed, Set<String> open) {
        Map<String, LinkedPage> earlier = before == null ? Map.of() : before.pages();
        return after.pages().values().stream()
                .filter(page -> page.page().failure() == null)
                .filter(page -> earlier.containsKey(page.path())
                        ? isEdited(requireNonNull(earlier.get(page.path())).page(), page.page(), !changed.isEmpty())
                        : changed.contains(page.file()))
                .sorted(Comparator.<LinkedPage, Boolean>comparing(page -> !changed.contains(page.file()))
                        .thenComparing(page -> !open.contains(page.path())))
                .findFirst()
                .flatMap(page -> findInPage(page, earlier.get(page.path())));
    }

    /** The edit of a program shows when the program has run again, which is some time after the save. */
    private static boolean isEdited(RenderedPage before, RenderedPage after, boolean followsSave) {
        if (before.body().equals(after.body())) {
            return false;
        }
        if (after.code().program() == null) {
            return followsSave;
        }
        List<String> textsBefore = emittedTexts(before);
        return !textsBefore.isEmpty() && !textsBefore.equals(emittedTexts(after));
    }

    private static List<String> emittedTexts(RenderedPage page) {
        ProgramOutput program = page.code().program();
        return program == null
                ? List.of()
                : program.page().blocks().stream().map(EmittedBlock::text).toList();
    }

    private static Optional<EditLocation> findInPage(LinkedPage page, @Nullable LinkedPage earlier) {
        String html = page.html(page.path());
        int first = earlier == null
                ? 0
                : Arrays.mismatch(html.toCharArray(), earlier.html(page.path()).toCharArray());
        if (first < 0) {
            return Optional.empty();
        }
        // Blocks end their lines, so the end of this line is still within the changed element.
        int end = html.indexOf('\n', first);
        String upToChange = end < 0 ? html : html.substring(0, end);
        return Optional.of(new EditLocation(
                page.path(), pathToLastBlock(Jsoup.parseBodyFragment(upToChange).body())));
    }

    private static List<Integer> pathToLastBlock(Element chapter) {
        List<Integer> indexes = new ArrayList<>(List.of(Math.max(0, chapter.childrenSize() - 1)));
        Element block = chapter.lastElementChild();
        while (block != null && !block.nameIs("tr")) {
            block = block.lastElementChild();
            if (block == null || !block.isBlock()) {
                break;
            }
            indexes.add(block.elementSiblingIndex());
        }
        return indexes;
    }
}
