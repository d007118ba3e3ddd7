package dev.galley.format.mkdocs;

import static java.util.Objects.requireNonNull;

import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.format.mkdocs.markdown.toc.MkDocsHeadingIds;
import dev.galley.markdown.HeadingIds;

/** Reads the options of extensions that decide a page's ids, and reports those that Galley cannot follow. */
final class IdOptions {
    private IdOptions() {}

    static HeadingIds read(MkDocsConfig config) {
        MkDocsHeadingIds ids = new MkDocsHeadingIds(config.extensions());
        if (!ids.slugifier().isKnown()) {
            YamlValue slugify =
                    requireNonNull(config.extensionOptions().get("toc")).get("slugify");
            slugify.report(slugify.location()
                    .warning("the Python function " + ids.slugifier().function()
                            + " is not run, so headings get MkDocs's default ids")
                    .withHint("name a function of markdown.extensions.toc or pymdownx.slugs"));
        }
        YamlValue footnotes = config.extensionOptions().get("footnotes");
        if (footnotes != null && footnotes.get("UNIQUE_IDS").flag(false)) {
            footnotes.get("UNIQUE_IDS").noteIgnored("a footnote's id is made of its label alone");
        }
        YamlValue highlight = config.extensionOptions().get("pymdownx.highlight");
        if (highlight != null && highlight.get("anchor_linenums").flag(false)) {
            highlight.get("anchor_linenums").noteIgnored("a line of code has no anchor; give its block an id");
        }
        return ids;
    }
}
