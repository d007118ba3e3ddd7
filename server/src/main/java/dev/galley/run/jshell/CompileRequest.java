package dev.galley.run.jshell;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A message to the {@link CompileWorker}.
 *
 * @param classpathDigest changes with the content of the classpath
 * @param blocks the shared blocks so far and, unless this is {@code EXPECT}, the one to compile
 */
public record CompileRequest(Purpose purpose, List<String> classpath, String classpathDigest, List<Block> blocks) {
    public enum Purpose {
        SHARED,
        ISOLATED,
        /** Has no reply: the block that follows these is likely to be edited next. */
        WARM_UP
    }

    /** The number is the block's place on its page. */
    public record Block(int number, String code) {}

    public void write(DataOutput out) throws IOException {
        WireFormat.write(out, purpose.name());
        WireFormat.write(out, classpath);
        WireFormat.write(out, classpathDigest);
        out.writeInt(blocks.size());
        for (Block block : blocks) {
            out.writeInt(block.number());
            WireFormat.write(out, block.code());
        }
    }

    static CompileRequest read(DataInput in) throws IOException {
        Purpose kind = Purpose.valueOf(WireFormat.readString(in));
        List<String> classpath = WireFormat.readStrings(in);
        String version = WireFormat.readString(in);
        List<Block> blocks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            blocks.add(new Block(in.readInt(), WireFormat.readString(in)));
        }
        return new CompileRequest(kind, classpath, version, blocks);
    }

    /** The request to be ready for another version of the last block. */
    public CompileRequest warmUpForLastBlock() {
        return new CompileRequest(Purpose.WARM_UP, classpath, classpathDigest, blocks.subList(0, blocks.size() - 1));
    }
}
