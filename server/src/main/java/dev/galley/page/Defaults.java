package dev.galley.page;

import dev.galley.book.Settings;
import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.Syntax;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import java.util.function.Consumer;

/** What a page's blocks do unless they say otherwise: the book's settings, with the front matter over them. */
record Defaults(Syntax syntax, Settings.Blocks blocks) {
    static Defaults of(PageOptions book, FrontMatter front, Location file, Consumer<Problem> problems) {
        Options page = new Options(front.values(), file.atLine(1), problems);
        Settings.Blocks blocks = book.blocks();
        return new Defaults(
                book.syntax().withDollarMath(page.flag("math", book.syntax().dollarMath())),
                new Settings.Blocks(
                        page.flag("linenos", blocks.lineNumbers()),
                        blocks.hiddenLinePrefixes(),
                        page.number("toc-depth", blocks.tocDepth())));
    }
}
