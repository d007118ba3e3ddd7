package dev.galley.run.maven;

import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module's place among the poms on disk: its parents, the reactor that lists it, and the siblings that it uses. */
final class ProjectLayout {
    private final Map<Path, Pom> poms = new LinkedHashMap<>();
    private final Pom module;
    private Pom root;

    /** The poms of the reactor, each with the profiles that must be active for the reactor to include it. */
    private Map<Path, List<String>> reactor;

    private final List<Pom> siblings;

    ProjectLayout(Path pomFile) {
        module = pom(pomFile);
        root = module;
        reactor = Map.of(pomFile, List.of());
        List<Path> candidates =
                new ArrayList<>(lineage(module).stream().skip(1).map(Pom::file).toList());
        for (Path folder = module.folder(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("pom.xml"))) {
                candidates.add(folder.resolve("pom.xml"));
            }
        }
        for (Path candidate : candidates) {
            Map<Path, List<String>> modules = reactor.containsKey(candidate) ? Map.of() : modulesBelow(candidate);
            if (modules.containsKey(root.file())) {
                root = pom(candidate);
                reactor = modules;
            }
        }
        siblings = findSiblings();
    }

    Pom module() {
        return module;
    }

    /** The outermost pom that lists the module, or the module itself. */
    Pom root() {
        return root;
    }

    /** The other modules of the reactor that the module needs, directly or not, except its parents. */
    List<Pom> siblings() {
        return siblings;
    }

    List<String> profilesListingModule() {
        return reactor.getOrDefault(module.file(), List.of());
    }

    /** The module and those of its parents that are on disk, nearest first. */
    List<Pom> lineage() {
        return lineage(module);
    }

    boolean hasParentInRepository() {
        List<Pom> lineage = lineage();
        return !lineage.get(lineage.size() - 1).parentId().isEmpty();
    }

    /** The folders that may hold the wrapper and {@code .mvn}, from the module's up to that of the outermost pom. */
    List<Path> folders() {
        List<Path> tops = Stream.concat(Stream.of(root), lineage().stream())
                .map(Pom::folder)
                .toList();
        Set<Path> folders = new LinkedHashSet<>();
        for (Path folder = module.folder();
                folder != null && tops.stream().anyMatch(folder::startsWith);
                folder = folder.getParent()) {
            folders.add(folder);
        }
        folders.addAll(tops);
        // Maven takes the nearest .mvn, even from a folder that has no pom.
        Stream.iterate(module.folder(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isDirectory(folder.resolve(".mvn")))
                .findFirst()
                .ifPresent(folders::add);
        return List.copyOf(folders);
    }

    /** Every pom that was looked for, and the place where a reactor around the outermost pom would be declared. */
    List<Path> pomFiles() {
        Path above = FileNames.parent(root.folder()).resolve("pom.xml");
        return Stream.concat(poms.keySet().stream(), Stream.of(above))
                .distinct()
                .toList();
    }

    private Pom pom(Path file) {
        return poms.computeIfAbsent(file, Pom::read);
    }

    private List<Pom> lineage(Pom start) {
        Set<Pom> lineage = new LinkedHashSet<>();
        Pom next = start;
        while (next != null && lineage.add(next)) {
            String parentId = next.parentId();
            next = next.parentFile()
                    .map(this::pom)
                    .filter(parent -> parent.artifactId().equals(parentId))
                    .orElse(null);
        }
        return List.copyOf(lineage);
    }

    private Map<Path, List<String>> modulesBelow(Path aggregator) {
        Map<Path, List<String>> found = new HashMap<>(Map.of(aggregator, List.of()));
        Deque<Path> unread = new ArrayDeque<>(List.of(aggregator));
        while (!unread.isEmpty()) {
            Path file = unread.remove();
            List<String> outerProfiles = Objects.requireNonNull(found.get(file));
            for (Pom.Module listed : pom(file).modules()) {
                List<String> profiles = Stream.concat(outerProfiles.stream(), Stream.of(listed.profile()))
                        .filter(profile -> !profile.isEmpty())
                        .toList();
                List<String> known = found.get(listed.file());
                if (known == null || profiles.size() < known.size()) {
                    found.put(listed.file(), profiles);
                    unread.add(listed.file());
                }
            }
        }
        return found;
    }

    /** An artifact id that is made of properties may mean any module. */
    private List<Pom> findSiblings() {
        Map<String, List<Pom>> byId = reactor.keySet().stream()
                .map(this::pom)
                .collect(Collectors.groupingBy(Pom::artifactId, HashMap::new, Collectors.toList()));
        List<Pom> needed = new ArrayList<>(List.of(module));
        Set<Pom> visited = new HashSet<>();
        for (int i = 0; i < needed.size(); i++) {
            for (Pom pom : lineage(needed.get(i))) {
                if (visited.add(pom)) {
                    List<String> ids = new ArrayList<>(pom.usedArtifacts());
                    ids.add(pom.parentId());
                    boolean anyModule = ids.stream().anyMatch(id -> id.contains("${"));
                    for (String id : anyModule ? List.copyOf(byId.keySet()) : ids) {
                        needed.addAll(Objects.requireNonNullElse(id.isEmpty() ? null : byId.remove(id), List.of()));
                    }
                }
            }
        }
        needed.removeAll(lineage());
        return List.copyOf(needed);
    }
}
