package dev.galley.format.mkdocs.differential;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints each difference between MkDocs and Galley on any site with the Material theme. Maven runs it only when asked:
 * {@code -Dtest=AnySiteComparison -Dgalley.site=/path/to/mkdocs.yml}.
 */
class AnySiteComparison {
    @Test
    void bothToolsBuildTheSameSite(@TempDir Path temp) throws Exception {
        String site = requireNonNull(System.getProperty("galley.site"), "give -Dgalley.site=/path/to/mkdocs.yml");
        BothTools tools = new BothTools(TestBook.in(temp), Path.of(site).toAbsolutePath(), Map.of());

        List<String> differences = tools.buildWithMkDocs().differencesFrom(tools.buildWithGalley("--keep-going"));

        differences.forEach(System.out::println);
        assertThat(differences.size()).as("differences").isZero();
    }
}
