package dev.galley.run.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A compiled block: the classes to load, and the static methods to call.
 *
 * @param origins maps {@code CLASS:LINE}, for a line of a top-level generated class, to the line of the block
 */
public record ExecutionPlan(int block, Map<String, byte[]> classes, Map<String, BlockLine> origins, List<Call> calls)
        implements CompileReply {
    /** The name of a class that JShell wraps around a snippet, before or after {@link #withIsolatedNames}. */
    public static final Pattern WRAPPER_NAME = Pattern.compile("\\$J(?:Shell|\\d{5})(\\$[0-9A-Z_]+)");

    /** A line of a block. */
    public record BlockLine(int block, int line) {}

    /** A static method to call. The line is where its snippet starts in the block. */
    public record Call(String type, String method, int line, boolean showsValue) {}

    /**
     * The plan of an isolated block, with its classes renamed. A later block is compiled as if the isolated block did
     * not exist, so JShell would give its classes the same names. A separate class loader would also avoid the clash,
     * but would deny the block access to package-private members. The replacement names have the same length, so the
     * class files need no parsing.
     */
    public ExecutionPlan withIsolatedNames() {
        String prefix = String.format(Locale.ROOT, "$J%05d", block % 100_000);
        UnaryOperator<String> rename = text -> WRAPPER_NAME
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        classes.containsKey("REPL." + found.group()) ? prefix + found.group(1) : found.group()));
        ExecutionPlan renamed = new ExecutionPlan(block, new HashMap<>(), new HashMap<>(), new ArrayList<>());
        classes.forEach((name, bytes) -> renamed.classes.put(
                rename.apply(name), rename.apply(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1)));
        origins.forEach((classLine, origin) -> renamed.origins.put(rename.apply(classLine), origin));
        calls.forEach(
                call -> renamed.calls.add(new Call(rename.apply(call.type), call.method, call.line, call.showsValue)));
        return renamed;
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeBoolean(true);
        out.writeInt(block);
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> type : classes.entrySet()) {
            WireFormat.write(out, type.getKey());
            WireFormat.write(out, type.getValue());
        }
        out.writeInt(origins.size());
        for (Map.Entry<String, BlockLine> origin : origins.entrySet()) {
            WireFormat.write(out, origin.getKey());
            out.writeInt(origin.getValue().block);
            out.writeInt(origin.getValue().line);
        }
        out.writeInt(calls.size());
        for (Call call : calls) {
            WireFormat.write(out, call.type);
            WireFormat.write(out, call.method);
            out.writeInt(call.line);
            out.writeBoolean(call.showsValue);
        }
    }

    static ExecutionPlan read(DataInput in) throws IOException {
        ExecutionPlan plan = new ExecutionPlan(in.readInt(), new HashMap<>(), new HashMap<>(), new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
            plan.classes.put(WireFormat.readString(in), WireFormat.readBytes(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            plan.origins.put(WireFormat.readString(in), new BlockLine(in.readInt(), in.readInt()));
        }
        for (int left = in.readInt(); left > 0; left--) {
            plan.calls.add(
                    new Call(WireFormat.readString(in), WireFormat.readString(in), in.readInt(), in.readBoolean()));
        }
        return plan;
    }
}
