package dev.galley.markdown.include;

import java.util.AbstractList;
import java.util.regex.Pattern;

/** A file's lines as a snippet region shows them: without markup, trailing spaces and the region's indentation. */
final class RegionLines extends AbstractList<String> {
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*+(?://|#)");

    private final AnchorIndex file;
    private final SnippetRegions regions;
    private final int indentation;

    /** The lines with all of their indentation. */
    RegionLines(AnchorIndex file, SnippetRegions regions) {
        this(file, regions, 0);
    }

    private RegionLines(AnchorIndex file, SnippetRegions regions, int indentation) {
        this.file = file;
        this.regions = regions;
        this.indentation = indentation;
    }

    /**
     * The lines without the indentation that those of {@code region} share. As in a text block, the last line counts
     * even if it is blank, so an {@code @end} further to the left keeps some indentation.
     */
    RegionLines unindented(LineRange region) {
        int shared = Integer.MAX_VALUE;
        for (int index = region.from(); index < region.to(); index++) {
            String code = code(index);
            if (index == region.to() - 1 || !(code.isBlank() || isOmitted(index))) {
                shared = Math.min(shared, code.length() - code.stripLeading().length());
            }
        }
        return new RegionLines(file, regions, shared);
    }

    /** Whether the line has only markup, or only a comment that marks an anchor. */
    boolean isOmitted(int index) {
        return (regions.hasMarkup(index) && code(index).isBlank())
                || (file.isMark(index) && COMMENT_LINE.matcher(code(index)).lookingAt());
    }

    @Override
    public String get(int index) {
        String code = code(index).stripTrailing();
        return code.substring(
                Math.min(indentation, code.length() - code.stripLeading().length()));
    }

    @Override
    public int size() {
        return file.lines().size();
    }

    private String code(int index) {
        return regions.code(index, file.lines().get(index));
    }
}
