package dev.galley.run.library;

import dev.galley.diagnostic.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Answers {@link LibraryRequest}s, one at a time. It starts afresh when the classpath or the options change. */
public final class LibraryCompiler {
    private final Path folder;
    private @Nullable CompiledLibrary library;
    private int libraryCount;

    /** @param folder a temporary folder for the compiled library */
    public LibraryCompiler(Path folder) {
        this.folder = folder;
    }

    public LibraryReply compile(LibraryRequest request) {
        CompiledLibrary current;
        LibraryReply reply;
        try {
            current = libraryFor(request);
            // An update that fails half way leaves folders that no later request can rely on.
            library = null;
            reply = current.update();
            library = current;
        } catch (IOException e) {
            return failure(e);
        }
        try {
            // The copy's folder is gone if its run was cancelled during the compilation.
            if (reply instanceof LibraryReply.Compiled && request.copy() != null && Files.exists(request.copy())) {
                current.linkInto(request.copy());
            }
            return reply;
        } catch (IOException e) {
            return failure(e);
        }
    }

    private CompiledLibrary libraryFor(LibraryRequest request) throws IOException {
        if (library != null && library.isUsableFor(request)) {
            return library;
        }
        if (library != null) {
            library.close();
        }
        return new CompiledLibrary(request, folder.resolve("library" + ++libraryCount));
    }

    private static LibraryReply failure(IOException e) {
        return new LibraryReply.SettingError(
                "sources",
                "cannot compile the library: " + UnreadableFileException.reason(e),
                "its files must be readable, and the temporary folder must have room");
    }
}
