package dev.galley.page.model;

import dev.galley.run.model.CodeCell;
import java.util.List;

/**
 * The code of a page, with its includes expanded.
 *
 * @param blocks every code block that the author wrote, including those that {@code hide=} leaves off the page
 * @param cells the blocks that are run or saved as files
 * @param hasMarkupOutput whether a run block's output is shown as Markdown or HTML. Such output can add ids and links
 *     to the page. The block need not have been run.
 */
public record PageCode(List<CodeBlockSource> blocks, List<CodeCell> cells, boolean hasMarkupOutput) {}
