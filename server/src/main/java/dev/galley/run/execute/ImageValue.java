package dev.galley.run.execute;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a block's final image as a PNG file. */
final class ImageValue {
    private ImageValue() {}

    /** Whether the class is a {@link RenderedImage}. Names are compared, so that no other value loads AWT. */
    static boolean isImage(@Nullable Class<?> type) {
        return type != null
                && (type.getName().equals("java.awt.image.RenderedImage")
                        || isImage(type.getSuperclass())
                        || Stream.of(type.getInterfaces()).anyMatch(ImageValue::isImage));
    }

    /** Writes {@code image.png}, or a numbered name if the block has written a file of that name itself. */
    static void write(Object image, Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve("image.png");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve("image" + number + ".png");
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            Encoder.write(image, out);
        }
    }

    /** A class of its own, because verifying a class may load the classes that its methods use. */
    private static final class Encoder {
        static void write(Object value, OutputStream out) throws IOException {
            RenderedImage image = (RenderedImage) value;
            try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
                if (!ImageIO.write(image, "png", png)) {
                    ImageIO.write(inRgb(image), "png", png);
                }
            }
        }

        /** Converts an image whose colour model PNG does not have, such as one with floating-point samples. */
        private static RenderedImage inRgb(RenderedImage image) {
            BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = copy.createGraphics();
            graphics.drawRenderedImage(image, AffineTransform.getTranslateInstance(-image.getMinX(), -image.getMinY()));
            graphics.dispose();
            return copy;
        }
    }
}
