package dev.galley.page.render;

import dev.galley.book.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.model.PageOptions;
import java.util.function.Consumer;

/** What a page's blocks do unless they say otherwise: the book's settings, with the front matter over them. */
public record PageDefaults(SyntaxOptions syntax, Settings.Blocks blocks) {
    public static PageDefaults of(PageOptions book, FrontMatter front, Location file, Consumer<Problem> problems) {
        BlockOptions page = new BlockOptions(front.values(), file.atLine(1), problems);
        Settings.Blocks blocks = book.blocks();
        return new PageDefaults(
                book.syntax().withDollarMath(page.flag("math", book.syntax().dollarMath())),
                new Settings.Blocks(
                        page.flag("linenos", blocks.lineNumbers()),
                        blocks.hiddenLinePrefixes(),
                        page.number("toc-depth", blocks.tocDepth())));
    }
}
