package dev.galley.run;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Shares one {@link Notebook} between all the tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class NotebookTestBase {
    Notebook notebook;

    @BeforeAll
    final void open(@TempDir Path temp) throws IOException {
        notebook = new Notebook(temp);
    }

    @AfterAll
    final void close() {
        notebook.close();
    }
}
