package dev.galley.run;

import dev.galley.run.java.JavaRuntime;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.Toolchain;
import dev.galley.run.nim.NimCompiler;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.run.session.PageRun;
import dev.galley.source.ReadableRoots;
import dev.galley.support.Lazy;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The resources that the runs of one book share: the temporary folder, the Java runtime and the Nim compiler. All are
 * created lazily. This object's lock guards the creation and the closing of the Java runtime.
 */
final class LanguageRuntimes implements AutoCloseable {
    private final BookTempDirectory tempDirectory;
    private final Lazy<NimCompiler> nim;
    private final boolean live;
    private @Nullable JavaRuntime java;
    private boolean closed;

    LanguageRuntimes(ReadableRoots roots, Map<String, String> environment, boolean live) {
        this.tempDirectory = new BookTempDirectory(roots.root(), environment);
        this.nim = new Lazy<>(() -> new NimCompiler(tempDirectory, roots));
        this.live = live;
    }

    NimCompiler nim() {
        return nim.get();
    }

    PageRun openRun(PageScript script) throws IOException {
        Optional<Toolchain> toolchain = script.javaToolchain();
        return toolchain.isPresent()
                ? javaRuntime().openRun(script, toolchain.get())
                : new PageRun(script, tempDirectory.newRunDirectory(script.inputDepth()));
    }

    /** In the preview, prepares for the next edit of this page, so that its Java blocks run sooner. */
    synchronized void warmUpFor(PageScript script) {
        if (live && !closed && script.javaToolchain().isPresent()) {
            javaRuntime().warmUpFor(script);
        }
    }

    private synchronized JavaRuntime javaRuntime() {
        if (java == null) {
            java = new JavaRuntime(tempDirectory);
        }
        return java;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (java != null) {
            java.close();
        }
        tempDirectory.close();
    }
}
