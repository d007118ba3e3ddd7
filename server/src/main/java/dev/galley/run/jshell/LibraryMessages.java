package dev.galley.run.jshell;

import dev.galley.run.library.LibraryLayout;
import dev.galley.run.library.LibraryReply;
import dev.galley.run.library.LibraryRequest;
import dev.galley.run.plan.WireFormat;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads and writes the messages by which the {@link CompileWorker} compiles the library. */
public final class LibraryMessages {
    private static final int COMPILED = 0;
    private static final int SOURCE_ERROR = 1;
    private static final int SETTING_ERROR = 2;

    private LibraryMessages() {}

    /** Writes the request, starting with a boolean that tells it from a {@link CompileRequest}. */
    public static void write(DataOutput out, LibraryRequest request) throws IOException {
        out.writeBoolean(true);
        writePaths(out, request.layout().sources());
        writePaths(out, request.layout().entries());
        writePaths(out, request.layout().outputs());
        WireFormat.write(out, request.options());
        WireFormat.write(out, request.book().toString());
        writePaths(out, Stream.ofNullable(request.copy()).toList());
    }

    /** Reads what follows the boolean. */
    static LibraryRequest readRequest(DataInput in) throws IOException {
        return new LibraryRequest(
                new LibraryLayout(readPaths(in), readPaths(in), readPaths(in)),
                WireFormat.readStrings(in),
                Path.of(WireFormat.readString(in)),
                readPaths(in).stream().findFirst().orElse(null));
    }

    static void write(DataOutput out, LibraryReply reply) throws IOException {
        if (reply instanceof LibraryReply.Compiled compiled) {
            out.writeByte(COMPILED);
            writePaths(out, compiled.classpath());
            out.writeInt(compiled.apiVersion());
        } else if (reply instanceof LibraryReply.SourceError error) {
            out.writeByte(SOURCE_ERROR);
            WireFormat.write(out, error.file());
            out.writeInt(error.line());
            WireFormat.write(out, error.message());
            WireFormat.write(out, error.hint());
        } else if (reply instanceof LibraryReply.SettingError error) {
            out.writeByte(SETTING_ERROR);
            WireFormat.write(out, error.setting());
            WireFormat.write(out, error.message());
            WireFormat.write(out, error.hint());
        }
    }

    public static LibraryReply readReply(DataInput in) throws IOException {
        return switch (in.readByte()) {
            case COMPILED -> new LibraryReply.Compiled(readPaths(in), in.readInt());
            case SOURCE_ERROR ->
                new LibraryReply.SourceError(
                        WireFormat.readString(in), in.readInt(), WireFormat.readString(in), WireFormat.readString(in));
            default ->
                new LibraryReply.SettingError(
                        WireFormat.readString(in), WireFormat.readString(in), WireFormat.readString(in));
        };
    }

    private static void writePaths(DataOutput out, List<Path> paths) throws IOException {
        WireFormat.write(out, paths.stream().map(Path::toString).toList());
    }

    private static List<Path> readPaths(DataInput in) throws IOException {
        return WireFormat.readStrings(in).stream().map(Path::of).toList();
    }
}
