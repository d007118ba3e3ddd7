package dev.galley.site.theme;

import dev.galley.book.Href;
import dev.galley.book.settings.Branding;
import dev.galley.book.settings.Settings.FileSetting;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.site.content.Bundles;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.mdbook.ThemeFile;
import dev.galley.source.TrackedReader;
import dev.galley.support.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the files of a {@link Branding}, and gives the links to them.
 *
 * @param generated receives the stylesheet that is made from the settings
 * @param copies receives the book's files, which are published as they are
 */
record BrandingFiles(
        Map<String, SiteFile> generated, StylesheetFiles copies, List<Problem> problems, TrackedReader reader) {
    private static final String CSS_PATH = Bundles.FOLDER + "branding.css";

    List<LinkTarget> styles(Branding branding) {
        String css = branding.css();
        generated.put(CSS_PATH, new SiteFile(SiteFile.Role.THEME, null, () -> new Resource.Generated(css)));
        List<LinkTarget> links = new ArrayList<>(List.of(new LinkTarget.InSite(CSS_PATH, version(css), null)));
        branding.styles().forEach(style -> versioned(style, true).ifPresent(links::add));
        return links;
    }

    List<LinkTarget> scripts(List<FileSetting> scripts) {
        return scripts.stream()
                .flatMap(script -> versioned(script, false).stream())
                .toList();
    }

    /** Empty if there is no setting, or if the book excludes the file. */
    Optional<LinkTarget> link(@Nullable FileSetting setting) {
        if (setting == null) {
            return Optional.empty();
        } else if (Href.isExternal(setting.written()) || setting.written().startsWith("/")) {
            return Optional.of(new LinkTarget.Fixed(setting.written()));
        }
        String path = Href.parse(setting.written()).path();
        if (copies.add(path, setting.file())) {
            return Optional.of(new LinkTarget.InSite(path, "", setting.file()));
        }
        problems.add(setting.location()
                .note(path + " is not published, so the pages do not load it")
                .withHint("the file is hidden or excluded"));
        return Optional.empty();
    }

    /** The link has the text's fingerprint, so that the preview and caches notice an edit. */
    private Optional<LinkTarget> versioned(FileSetting setting, boolean isStyle) {
        Optional<LinkTarget> link = link(setting);
        if (!(link.orElse(null) instanceof LinkTarget.InSite target)) {
            return link;
        }
        try {
            String text = reader.text(setting.file());
            if (isStyle) {
                ThemeFile file = new ThemeFile(setting.file(), reader.location(setting.file(), 0), text);
                copies.addReferencedFiles(file, target.path(), Problem.Severity.NOTE);
            }
            return Optional.of(new LinkTarget.InSite(target.path(), version(text), setting.file()));
        } catch (UnreadableFileException e) {
            // The file is copied all the same, and a browser may understand its encoding.
            return link;
        }
    }

    private static String version(String text) {
        return "?v=" + Fingerprint.of(text);
    }
}
