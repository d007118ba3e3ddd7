package dev.galley.format.mkdocs.markdown.emoji;

import dev.galley.support.PackagedTable;
import java.util.Optional;

/** The four sets of icons that come with Material for MkDocs. */
public final class MaterialIcons {
    private static final PackagedTable MATERIAL = new PackagedTable("material");
    private static final PackagedTable FONT_AWESOME = new PackagedTable("fontawesome");
    private static final PackagedTable OCTICONS = new PackagedTable("octicons");
    private static final PackagedTable SIMPLE = new PackagedTable("simple");

    private MaterialIcons() {}

    /** The SVG for a name such as {@code material-clock}, or {@code fontawesome/brands/github} as settings write it. */
    public static Optional<String> svg(String name) {
        String[] setAndIcon = name.replace('/', '-').split("-", 2);
        String icon = setAndIcon.length < 2 ? "" : setAndIcon[1];
        return switch (setAndIcon[0]) {
            case "material" -> MATERIAL.find(icon.replace("-", ""));
            case "fontawesome" -> FONT_AWESOME.find(icon.replaceFirst("^(\\w++)-(.*)", "$2/$1"));
            case "octicons" -> OCTICONS.find(icon);
            case "simple" -> SIMPLE.find(icon);
            default -> Optional.empty();
        };
    }
}
