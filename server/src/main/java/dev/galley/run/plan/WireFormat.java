package dev.galley.run.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes length-prefixed values. Both ends run the same jar, so the format needs no version. */
public final class WireFormat {
    private WireFormat() {}

    static void write(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static void write(DataOutput out, String text) throws IOException {
        write(out, text.getBytes(UTF_8));
    }

    public static void write(DataOutput out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            write(out, text);
        }
    }

    static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    public static String readString(DataInput in) throws IOException {
        return new String(readBytes(in), UTF_8);
    }

    public static List<String> readStrings(DataInput in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(readString(in));
        }
        return texts;
    }
}
