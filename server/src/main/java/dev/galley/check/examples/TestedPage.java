package dev.galley.check.examples;

import java.util.List;

/**
 * The results of one page's examples, in the order of the page.
 *
 * @param path the page's Markdown file, relative to the book's folder
 */
public record TestedPage(String path, List<ExampleResult> examples) {
    /** Such as "Tested src/intro.md: 3 passed, 0 failed". */
    public String summary() {
        return "Tested " + path + ": " + ExampleResult.describeTotals(examples);
    }
}
