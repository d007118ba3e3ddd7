package dev.galley.site.theme;

import dev.galley.book.settings.Labels;
import dev.galley.site.content.Bundles;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The script that gives the browser's code the book's labels, where they differ from the English ones that it has. */
public record LabelsScript(String text) {
    public static final String PATH = Bundles.FOLDER + "labels.js";

    /** Empty if the book has the English labels. */
    public static Optional<LabelsScript> of(Labels labels) {
        Map<String, String> differences = new TreeMap<>(labels.texts());
        differences.entrySet().removeAll(Labels.ENGLISH.texts().entrySet());
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(new LabelsScript("window.galleyLabels = " + Json.write(differences) + ";\n"));
    }

    /** The script's URL from the site's root, which changes with the labels. */
    String url() {
        return PATH + "?v=" + Fingerprint.of(text);
    }

    public SiteFile file() {
        return SiteFile.generated(() -> new Resource.Generated(text));
    }
}
