package dev.galley.page.render;

import dev.galley.book.settings.Labels;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.page.model.PageOptions;
import java.util.function.Consumer;

/**
 * The defaults for a page's blocks: the book's settings, overridden by the page's front matter.
 *
 * @param checksIcons whether an icon that Galley lacks is a mistake, because the book loads no icon font of its own
 */
public record PageDefaults(SyntaxOptions syntax, Settings.Blocks blocks, Labels labels, boolean checksIcons) {
    public PageDefaults(SyntaxOptions syntax, Settings.Blocks blocks, Labels labels) {
        this(syntax, blocks, labels, true);
    }

    public static PageDefaults of(
            PageOptions book, FrontMatter frontMatter, Location file, Consumer<Problem> problems) {
        BlockOptions page = new BlockOptions(frontMatter.values(), file.atLine(1), problems);
        Settings.Blocks blocks = book.blocks();
        return new PageDefaults(
                book.syntax().withDollarMath(page.flag("math", book.syntax().dollarMath())),
                new Settings.Blocks(
                        page.flag("linenos", blocks.lineNumbers()),
                        blocks.hiddenLinePrefixes(),
                        page.number("toc-depth", blocks.tocDepth())),
                book.labels(),
                book.dialect().isCommonMark());
    }
}
