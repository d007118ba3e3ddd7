package dev.galley.run.library;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads class files, whose format is chapter 4 of the JVM specification. */
final class ClassFiles {
    private ClassFiles() {}

    /** The name of the file that a class was compiled from, or empty if the class does not say or is incomplete. */
    static Optional<String> sourceFile(Path classFile) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(classFile)));
            in.skipNBytes(8); // The magic number and the version.
            Map<Integer, String> texts = readConstantPool(in);
            in.skipNBytes(6); // The flags, the class and its superclass.
            in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
            skipMembers(in); // The fields.
            skipMembers(in); // The methods.
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                String attribute = texts.get(in.readUnsignedShort());
                int length = in.readInt();
                if ("SourceFile".equals(attribute)) {
                    return Optional.ofNullable(texts.get(in.readUnsignedShort()));
                }
                in.skipNBytes(length);
            }
            return Optional.empty();
        } catch (IOException incomplete) {
            return Optional.empty();
        }
    }

    /** The texts in the constant pool, by index. */
    private static Map<Integer, String> readConstantPool(DataInputStream in) throws IOException {
        Map<Integer, String> texts = new HashMap<>();
        int count = in.readUnsignedShort();
        for (int index = 1; index < count; index++) {
            switch (in.readUnsignedByte()) {
                case 1 -> texts.put(index, in.readUTF());
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    index++; // A long or a double takes two indices.
                }
                default -> in.skipNBytes(4);
            }
        }
        return texts;
    }

    private static void skipMembers(DataInputStream in) throws IOException {
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(6); // The flags, the name and the type.
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(in.readInt());
            }
        }
    }
}
