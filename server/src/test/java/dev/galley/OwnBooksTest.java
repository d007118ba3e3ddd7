package dev.galley;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnBooksTest {
    @ParameterizedTest
    @ValueSource(strings = {"sample", "docs"})
    void exportWithoutAWarning(String name, @TempDir Path temp) {
        TestBook out = TestBook.in(temp);
        out.build(Path.of(System.getProperty("galley.checkout"), name).toString(), "--strict", "-d", "book")
                .clean();
        assertThat(out.page("index.html").select("main h1")).hasSize(1);
    }
}
