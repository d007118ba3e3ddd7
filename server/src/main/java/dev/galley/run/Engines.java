package dev.galley.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the runs of one book share. Nothing is started or made before the first of them. */
final class Engines implements AutoCloseable {
    private final Workshop workshop;
    private final boolean live;
    private @Nullable JavaEngine java;
    private boolean closed;

    Engines(Path book, Map<String, String> environment, boolean live) {
        this.workshop = new Workshop(book, environment);
        this.live = live;
    }

    PageRun open(Script script) throws IOException {
        Optional<Toolchain> toolchain = script.java();
        return toolchain.isPresent()
                ? java().open(script, toolchain.get())
                : new PageRun(script, workshop.newScratch(script.depth()));
    }

    /** Gets ready for an edit of this page. */
    synchronized void expect(Script script) {
        if (live && !closed && script.java().isPresent()) {
            java().expect(script);
        }
    }

    private synchronized JavaEngine java() {
        if (java == null) {
            java = new JavaEngine(workshop);
        }
        return java;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (java != null) {
            java.close();
        }
        workshop.close();
    }
}
