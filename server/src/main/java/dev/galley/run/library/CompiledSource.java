package dev.galley.run.library;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What one compilation of a Java file gave. {@link SourceRecorder} fills the collections.
 *
 * @param api for the qualified name of each top-level type, all that the compilation of other code can depend on
 * @param apiParts the same API in parts: a member that code can use only by its name is under that name, and all else is
 *     under {@link #OUTLINE}
 * @param typeNames the simple names of the declared types, at any depth
 * @param supertypeNames the names that occur where a type says what it extends or implements
 * @param identifiers the names that occur in the code
 * @param classFiles relative to the output folder
 */
record CompiledSource(
        String stamp,
        Map<String, String> api,
        Map<String, List<String>> apiParts,
        Set<String> typeNames,
        Set<String> supertypeNames,
        Set<String> identifiers,
        Set<String> classFiles) {
    static final String OUTLINE = "";

    CompiledSource(String stamp) {
        this(
                stamp,
                new TreeMap<>(),
                new HashMap<>(),
                new HashSet<>(),
                new HashSet<>(),
                new HashSet<>(),
                new HashSet<>());
    }
}
