package dev.galley.run.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What the compiler makes of a block. */
public sealed interface CompileReply permits ExecutionPlan, CompileReply.Rejected {
    /**
     * The block does not compile.
     *
     * @param line the line of the first error, or 0
     * @param message the first error, on one line
     * @param report every error, each with its line of code
     * @param hint advice on the first error, or empty
     * @param setting the key of {@code [galley.run.java]} that is at fault, or empty if the block is
     */
    record Rejected(int line, String message, String report, String hint, String setting) implements CompileReply {
        public Rejected(int line, String message, String report) {
            this(line, message, report, "", "");
        }

        @Override
        public void write(DataOutput out) throws IOException {
            out.writeBoolean(false);
            out.writeInt(line);
            WireFormat.write(out, message);
            WireFormat.write(out, report);
            WireFormat.write(out, hint);
            WireFormat.write(out, setting);
        }
    }

    /** Writes the reply, starting with a boolean that is true for a plan and false for a rejection. */
    void write(DataOutput out) throws IOException;

    static CompileReply read(DataInput in) throws IOException {
        return in.readBoolean()
                ? ExecutionPlan.read(in)
                : new Rejected(
                        in.readInt(),
                        WireFormat.readString(in),
                        WireFormat.readString(in),
                        WireFormat.readString(in),
                        WireFormat.readString(in));
    }
}
