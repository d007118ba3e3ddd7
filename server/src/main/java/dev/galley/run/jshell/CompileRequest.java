package dev.galley.run.jshell;

import dev.galley.run.plan.WireFormat;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A message to the {@link CompileWorker}.
 *
 * @param classpathDigest changes whenever a change of the classpath's content may change a compiled block
 * @param blocks the earlier shared blocks, followed by the block to compile unless the purpose is {@code WARM_UP}
 */
public record CompileRequest(
        Purpose purpose,
        List<String> classpath,
        String classpathDigest,
        List<String> imports,
        List<String> compilerOptions,
        List<Block> blocks) {
    public enum Purpose {
        SHARED,
        ISOLATED,
        /** Asks the worker to prepare for an edit of the block that follows the given blocks. There is no reply. */
        WARM_UP
    }

    /** A block's code and its position on the page. */
    public record Block(int number, String code) {}

    /** Writes the request, starting with a boolean that tells it from those of {@link LibraryMessages}. */
    public void write(DataOutput out) throws IOException {
        out.writeBoolean(false);
        WireFormat.write(out, purpose.name());
        WireFormat.write(out, classpath);
        WireFormat.write(out, classpathDigest);
        WireFormat.write(out, imports);
        WireFormat.write(out, compilerOptions);
        out.writeInt(blocks.size());
        for (Block block : blocks) {
            out.writeInt(block.number());
            WireFormat.write(out, block.code());
        }
    }

    /** Reads what follows the boolean. */
    static CompileRequest read(DataInput in) throws IOException {
        Purpose purpose = Purpose.valueOf(WireFormat.readString(in));
        List<String> classpath = WireFormat.readStrings(in);
        String classpathDigest = WireFormat.readString(in);
        List<String> imports = WireFormat.readStrings(in);
        List<String> compilerOptions = WireFormat.readStrings(in);
        List<Block> blocks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            blocks.add(new Block(in.readInt(), WireFormat.readString(in)));
        }
        return new CompileRequest(purpose, classpath, classpathDigest, imports, compilerOptions, blocks);
    }

    /** The request that prepares the worker for an edit of the last block. */
    public CompileRequest warmUpForLastBlock() {
        return with(Purpose.WARM_UP, blocks.subList(0, blocks.size() - 1));
    }

    /** A request with the same classpath and settings. */
    public CompileRequest with(Purpose otherPurpose, List<Block> otherBlocks) {
        return new CompileRequest(otherPurpose, classpath, classpathDigest, imports, compilerOptions, otherBlocks);
    }
}
