package dev.galley.format.mkdocs.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.process.ExternalCommand;
import dev.galley.run.RequiredPrograms;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Builds one site with MkDocs and with Galley.
 *
 * @param scratch the folder that gets the two results
 * @param variables the environment variables that the site's settings read
 */
record BothTools(TestBook scratch, Path settingsFile, Map<String, String> variables) {
    private static final String MKDOCS_SITE = "../by-mkdocs";
    private static final String GALLEY_SITE = "../by-galley";

    BuiltSite buildWithMkDocs() throws IOException, InterruptedException {
        RequiredPrograms.require("mkdocs");
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(variables);
        List<String> words = List.of(
                "mkdocs",
                "build",
                "-f",
                settingsFile.toString(),
                "-d",
                scratch.path(MKDOCS_SITE).toString());
        ExternalCommand.ProcessResult result = new ExternalCommand(words, settingsFile.getParent(), environment)
                .run("", Duration.ofMinutes(5), 1 << 24);
        assertThat(result.succeeded()).as(result.stderr()).isTrue();
        return BuiltSite.read(scratch.files(MKDOCS_SITE), root());
    }

    /** Follows {@link #buildWithMkDocs}, whose result says where the site is published. */
    BuiltSite buildWithGalley(String option) {
        variables.forEach(scratch::environment);
        scratch.build(settingsFile.toString(), option, "-d", GALLEY_SITE).succeeded();
        return BuiltSite.read(scratch.files(GALLEY_SITE), root());
    }

    /** The URL of the site: a page's canonical URL without the page's path, if the settings give a URL at all. */
    private String root() {
        for (String path : scratch.files(MKDOCS_SITE).keySet()) {
            if (path.endsWith(".html")) {
                Document page = Jsoup.parse(scratch.read(MKDOCS_SITE + "/" + path));
                String canonical =
                        page.select("html:has(article) link[rel=canonical]").attr("href");
                if (!canonical.isEmpty()) {
                    return canonical.replaceFirst("(/[^/]*){" + path.split("/").length + "}$", "/");
                }
            }
        }
        return "https://example.org/";
    }
}
