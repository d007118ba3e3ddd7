package dev.galley.run.library;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What one compilation of a Java file gave. {@link SourceRecorder} fills the collections.
 *
 * @param api for the qualified name of each top-level type, all that the compilation of other code can depend on
 * @param identifiers the names that occur in the code
 * @param classFiles relative to the output folder
 */
record CompiledSource(String stamp, Map<String, String> api, Set<String> identifiers, Set<String> classFiles) {
    CompiledSource(String stamp) {
        this(stamp, new TreeMap<>(), new HashSet<>(), new HashSet<>());
    }
}
