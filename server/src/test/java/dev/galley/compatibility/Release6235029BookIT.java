package dev.galley.compatibility;

import static dev.galley.compatibility.Release6235029.JSON;
import static dev.galley.compatibility.Release6235029.STORED;
import static dev.galley.compatibility.Release6235029.assertKeepsFields;
import static dev.galley.compatibility.Release6235029.contents;
import static dev.galley.compatibility.Release6235029.files;
import static dev.galley.compatibility.Release6235029.html;
import static dev.galley.compatibility.Release6235029.json;
import static dev.galley.compatibility.Release6235029.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What release 6235029 stored still opens unchanged, and no code runs again. This test is never edited: if it fails,
 * mend Galley. It leaves a later release free to add fields and files, and to change messages, built-in templates and
 * bundles.
 */
class Release6235029BookIT {
    private static final String MANIFEST = ".galley-manifest.json";
    private static final String STAND_IN = "A stand-in for a bundle of the release.";
    private static final Path STORED_BOOK = STORED.resolve("tides");
    private static final Path STORED_EXPORT = STORED_BOOK.resolve("public");

    private Release6235029 release;
    private Path book;
    private Path export;

    @BeforeEach
    void copyTheBook(@TempDir Path scratch) throws IOException {
        release = new Release6235029(scratch);
        book = release.copy("tides");
        export = book.resolve("public");
        // The manifest lists the bundles, which are not committed.
        for (String name : manifest(export)) {
            if (!Files.exists(export.resolve(name))) {
                write(export.resolve(name), STAND_IN.getBytes(UTF_8));
            }
        }
        Files.writeString(export.resolve("own.txt"), "Not Galley's.");
    }

    @Test
    void checkAcceptsTheBookAndRecognisesItsExport() throws Exception {
        Map<String, String> before = contents(book);

        JsonNode report = JSON.readTree(release.succeed(release.galley("check", "tides", "--format", "json")));

        // The export is stale because its bundles are stand-ins.
        JsonNode expected = JSON.readTree("""
                {"format": 1, "passed": true, "pages": 6, "errors": 0, "export": "stale", "counts": {}}
                """);
        assertKeepsFields("report", expected, report);
        assertThat(report.path("warnings").asInt()).isPositive();
        assertThat(report.path("problems")).isNotEmpty().allSatisfy(problem -> {
            assertThat(problem.fieldNames())
                    .toIterable()
                    .contains("severity", "kind", "path", "line", "message", "hint");
            assertThat(problem.path("kind").asText()).as("%s", problem).isNotEqualTo("not-run");
            assertThat(problem.path("path").asText()).as("%s", problem).isNotEqualTo("book.toml");
        });
        assertThat(contents(book)).isEqualTo(before);
        assertThat(release.blocksThatRan()).isEmpty();
    }

    @Test
    void aBuildOverTheExportGivesTheSamePagesAndRunsNothing() throws Exception {
        // Without this, a build that wrote no page at all would leave the stored pages to be compared with themselves.
        List<String> pages = pages(STORED_EXPORT);
        for (String name : pages) {
            Files.writeString(export.resolve(name), STAND_IN);
        }
        Files.writeString(export.resolve("book.json"), STAND_IN);

        release.succeed(release.galley("build", "tides"));

        assertThat(release.blocksThatRan()).isEmpty();
        assertThat(contents(book.resolve(".galley/outputs")))
                .isEqualTo(contents(STORED_BOOK.resolve(".galley/outputs")));
        assertThat(contents(book.resolve("templates"))).isEqualTo(contents(STORED_BOOK.resolve("templates")));
        assertKeepsFields("book.json", json(STORED_EXPORT.resolve("book.json")), json(export.resolve("book.json")));
        assertThat(pages).hasSize(8);
        for (String name : pages) {
            assertSamePage(name);
        }

        List<String> listed = manifest(export);
        assertThat(listed)
                .containsAll(manifest(STORED_EXPORT).stream()
                        .filter(name -> !name.startsWith("_galley/"))
                        .toList())
                .doesNotContain("own.txt", "notes.tmp", "drafts/secret.txt");
        listed.addAll(List.of(MANIFEST, "own.txt"));
        assertThat(files(export)).hasSameElementsAs(listed);
        assertThat(listed)
                .as("every bundle of the old export is replaced or deleted")
                .allSatisfy(name ->
                        assertThat(Files.readAllBytes(export.resolve(name))).isNotEqualTo(STAND_IN.getBytes(UTF_8)));
    }

    @Test
    void dumpPrintsEveryStoredField() throws Exception {
        JsonNode dump = JSON.readTree(release.succeed(release.galley("dump", "tides")));

        assertKeepsFields("book.json", json(STORED_EXPORT.resolve("book.json")), dump);
        assertThat(release.blocksThatRan()).isEmpty();
    }

    /** The control for the other tests: a block that runs does leave its trace. */
    @Test
    void anEditedBlockRunsItsOwnPageAndNoOther() throws Exception {
        Path chapter = book.resolve("text/code/shell.md");
        Files.writeString(chapter, Files.readString(chapter).replace("6 * 7", "6 * 9"));

        release.succeed(release.galley("build", "tides"));

        assertThat(release.blocksThatRan())
                .contains("script-first")
                .allMatch(name -> name.matches("(shell|script)-.*"));
        assertThat(html(export.resolve("code/shell.html")).text()).contains("depth 54 metres");
    }

    @Test
    void cleanRemovesWhatTheManifestListsAndNothingElse() throws Exception {
        release.succeed(release.galley("clean", "tides"));

        assertThat(files(export)).contains("CNAME", "own.txt").isSubsetOf("CNAME", "own.txt", MANIFEST);
        assertThat(contents(book.resolve(".galley/outputs")))
                .isEqualTo(contents(STORED_BOOK.resolve(".galley/outputs")));
    }

    @Test
    void updateTellsTheEditedTemplateFromTheUneditedCopies() throws Exception {
        // A copy that equals the built-in template needs no record. Giving the header another template's stored text
        // and fingerprint makes a copy that only the record can show to be unedited.
        Path templates = book.resolve("templates");
        Path header = templates.resolve("header.html");
        String outdated = Files.readString(templates.resolve("blocks/figure.html"));
        Files.writeString(header, outdated);
        JsonNode copies = json(templates.resolve(".galley-templates.json"));
        ObjectNode fingerprints = (ObjectNode) copies.required("templates");
        fingerprints.set("header.html", fingerprints.required("blocks/figure.html"));
        JSON.writeValue(templates.resolve(".galley-templates.json").toFile(), copies);
        Path editedFooter = STORED_BOOK.resolve("templates/footer.html");

        release.succeed(release.galley("update", "tides"));

        assertThat(Files.readString(header)).isNotEqualTo(outdated);
        assertThat(templates.resolve("footer.html")).hasSameBinaryContentAs(editedFooter);

        release.succeed(release.galley("update", "tides", "--force"));

        assertThat(files(templates)).filteredOn(name -> name.endsWith(".bak")).containsExactly("footer.html.bak");
        assertThat(templates.resolve("footer.html.bak")).hasSameBinaryContentAs(editedFooter);
        assertThat(templates.resolve("blocks/card.html"))
                .hasSameBinaryContentAs(STORED_BOOK.resolve("templates/blocks/card.html"));
    }

    @Test
    void everyTemplateVariableKeepsItsValue() throws Exception {
        Path variables = release.copy("variables");
        Path stored = STORED.resolve("variables/book");
        Path built = variables.resolveSibling("built");

        release.succeed(release.galley("build", "variables", "--keep-going", "--dest-dir", "built"));

        assertThat(release.blocksThatRan()).isEmpty();
        assertKeepsFields("book.json", json(stored.resolve("book.json")), json(built.resolve("book.json")));
        for (String name : List.of(
                "README.html", "deep/blocks.html", "broken.html", "404.html", "print.html", "_galley/contents.html")) {
            assertThat(printedVariables(built.resolve(name)))
                    .as(name)
                    .isNotEmpty()
                    .containsExactlyElementsOf(printedVariables(stored.resolve(name)));
        }
    }

    /** Compares what a reader gets from a page: its text, anchors, links and pictures. */
    private void assertSamePage(String name) throws IOException {
        Document stored = html(STORED_EXPORT.resolve(name));
        Document built = html(export.resolve(name));
        if (stored.select("main").isEmpty()) {
            assertThat(built.select("meta[http-equiv=refresh]").attr("content"))
                    .as("the redirect %s", name)
                    .endsWith("code/java.html");
            return;
        }
        for (String part : List.of("title", "main", "main .output", "main aside.card", "footer")) {
            assertThat(built.select(part).eachText())
                    .as("%s in %s", part, name)
                    .isEqualTo(stored.select(part).eachText());
        }
        assertThat(built.select("main [id]").eachAttr("id"))
                .as("the anchors of %s", name)
                .containsAll(stored.select("main [id]").eachAttr("id"));
        String links = "main a, .pager a, .edit-link, link[rel=canonical]";
        assertThat(built.select(links).eachAttr("href"))
                .as("the links of %s", name)
                .containsAll(stored.select(links).eachAttr("href"));
        assertThat(pictures(export.resolve(name)))
                .as("the pictures of %s", name)
                .containsExactlyElementsOf(pictures(STORED_EXPORT.resolve(name)));
    }

    private static List<byte[]> pictures(Path page) throws IOException {
        List<byte[]> pictures = new ArrayList<>();
        for (String source : html(page).select("main img").eachAttr("src")) {
            pictures.add(Files.readAllBytes(page.resolveSibling(source.replaceFirst("\\?.*", ""))));
        }
        return pictures;
    }

    private static List<String> printedVariables(Path page) throws IOException {
        return html(page).select("[data-variable]").stream()
                .map(printed -> printed.attr("data-variable") + " = " + printed.text())
                .toList();
    }

    private static List<String> pages(Path export) throws IOException {
        return files(export).stream()
                .filter(name -> name.endsWith(".html") && !name.startsWith("_galley/"))
                .toList();
    }

    private static List<String> manifest(Path export) throws IOException {
        List<String> names = new ArrayList<>();
        json(export.resolve(MANIFEST)).required("files").forEach(name -> names.add(name.asText()));
        return names;
    }
}
