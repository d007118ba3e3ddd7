package dev.galley.run.jshell;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The {@link CompileWorker}'s reply. */
public sealed interface CompileReply permits ExecutionPlan, CompileReply.Rejected {
    /**
     * The block does not compile.
     *
     * @param line of the first error, or 0
     * @param report every error, with its line of code
     */
    record Rejected(int line, String message, String report) implements CompileReply {
        @Override
        public void write(DataOutput out) throws IOException {
            out.writeBoolean(false);
            out.writeInt(line);
            WireFormat.write(out, message);
            WireFormat.write(out, report);
        }
    }

    /** Starts with whether it is a plan. */
    void write(DataOutput out) throws IOException;

    static CompileReply read(DataInput in) throws IOException {
        return in.readBoolean()
                ? ExecutionPlan.read(in)
                : new Rejected(in.readInt(), WireFormat.readString(in), WireFormat.readString(in));
    }
}
