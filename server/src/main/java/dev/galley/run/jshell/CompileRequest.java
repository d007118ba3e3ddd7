package dev.galley.run.jshell;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A message to the {@link CompileWorker}.
 *
 * @param version changes with the content of the classpath
 * @param blocks the shared blocks so far and, unless this is {@code EXPECT}, the one to compile
 */
public record CompileRequest(Kind kind, List<String> classpath, String version, List<Block> blocks) {
    public enum Kind {
        SHARED,
        ISOLATED,
        /** Has no reply: the block that follows these is likely to be edited next. */
        EXPECT
    }

    /** The number is the block's place on its page. */
    public record Block(int number, String code) {}

    public void write(DataOutput out) throws IOException {
        WireFormat.write(out, kind.name());
        WireFormat.write(out, classpath);
        WireFormat.write(out, version);
        out.writeInt(blocks.size());
        for (Block block : blocks) {
            out.writeInt(block.number());
            WireFormat.write(out, block.code());
        }
    }

    static CompileRequest read(DataInput in) throws IOException {
        Kind kind = Kind.valueOf(WireFormat.text(in));
        List<String> classpath = WireFormat.texts(in);
        String version = WireFormat.text(in);
        List<Block> blocks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            blocks.add(new Block(in.readInt(), WireFormat.text(in)));
        }
        return new CompileRequest(kind, classpath, version, blocks);
    }

    /** The request to be ready for another version of the last block. */
    public CompileRequest beforeLast() {
        return new CompileRequest(Kind.EXPECT, classpath, version, blocks.subList(0, blocks.size() - 1));
    }
}
