package dev.galley.maven;

import dev.galley.Galley;
import java.io.File;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that building an export and checking it have in common. */
abstract class ExportMojo extends BookMojo {
    /** The folder of the exported site. */
    @Parameter(property = "galley.outputDirectory", defaultValue = "${project.build.directory}/galley")
    private File outputDirectory;

    /** Treats warnings as errors. */
    @Parameter(property = "galley.strict", defaultValue = "false")
    private boolean strict;

    final Galley withExportOptions(Galley galley) {
        return galley.destination(outputDirectory.toPath()).strict(strict);
    }
}
