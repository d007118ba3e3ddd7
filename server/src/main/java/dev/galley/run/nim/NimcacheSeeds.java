package dev.galley.run.nim;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A copy of the first finished nimcache in each folder of chapters. Most of a chapter's first build is spent on the C
 * code of modules that every chapter has, and starting from the copy saves that time. Nim puts the chapter's folder
 * into each C file, so a copy is of no use in another folder. This object's lock guards the copies.
 */
final class NimcacheSeeds {
    private final Path storage;
    private final Map<Path, Nimcache> seeds = new HashMap<>();

    NimcacheSeeds(Path storage) {
        this.storage = storage;
    }

    synchronized void offer(Path page, Nimcache finished) throws IOException {
        if (!seeds.containsKey(FileNames.parent(page))) {
            Nimcache seed = new Nimcache(Files.createTempDirectory(Files.createDirectories(storage), ""));
            finished.copyTo(seed);
            seeds.put(FileNames.parent(page), seed);
        }
    }

    /** Fills a page's cache from its folder's seed, and returns whether there is one. */
    synchronized boolean fill(Path page, Nimcache cache) throws IOException {
        Nimcache seed = seeds.get(FileNames.parent(page));
        if (seed != null) {
            seed.copyTo(cache);
        }
        return seed != null;
    }
}
