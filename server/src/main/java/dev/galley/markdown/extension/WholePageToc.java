package dev.galley.markdown.extension;

import java.util.Map;

/** A table of contents that lists the headings before it as well as those after it, within a range of levels. */
public final class WholePageToc extends Container {
    private final int firstLevel;
    private final int lastLevel;

    public WholePageToc(int firstLevel, int lastLevel) {
        super("toc", "", Map.of());
        this.firstLevel = firstLevel;
        this.lastLevel = lastLevel;
    }

    public boolean lists(int level) {
        return level >= firstLevel && level <= lastLevel;
    }
}
