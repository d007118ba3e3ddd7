package dev.galley.serve.preview;

import static java.util.Objects.requireNonNull;

import dev.galley.check.Finding;
import dev.galley.diagnostic.Problem;
import dev.galley.page.model.BrowserSource;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.FailureReport;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.theme.PublicUrls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns the formulas and diagrams that fail in browsers into findings. A report names a failure by its text, and is
 * located again in each revision, so a finding moves with its text and ends with it. A failure that is not in the book
 * is ignored. One thread uses this class.
 */
final class BrowserFindings {
    private final Map<Subject, Reported> reports = new LinkedHashMap<>();

    /** @param path the site path of the document that the client showed */
    private record Subject(String path, BrowserSource.Kind kind) {}

    /** @param hashes the hashes of all the subject's sources when a client last showed the page */
    private record Reported(List<FailureReport.Failure> failures, List<Integer> hashes) {}

    private record SourceOnPage(BrowserSource source, String page) {}

    /** Takes the clients' reports, and returns {@code checked} with the browsers' findings merged in. */
    List<Finding> addTo(List<Finding> checked, RenderedSite site, Collection<ClientSession> clients) {
        Set<String> shown = new HashSet<>();
        for (ClientSession client : clients) {
            shown.add(client.page());
            for (FailureReport report : client.takeReports()) {
                Subject subject = new Subject(client.page(), report.kind());
                reports.put(subject, new Reported(report.failures(), List.of()));
            }
        }
        Map<Problem, Finding> found = new LinkedHashMap<>();
        for (Subject subject : List.copyOf(reports.keySet())) {
            Reported reported = requireNonNull(reports.get(subject));
            List<SourceOnPage> sources = sources(subject, site);
            // A change to one formula can mend another, through a macro. Only a client that shows the page can tell.
            boolean outdated =
                    !shown.contains(subject.path()) && !hashes(sources).equals(reported.hashes());
            if (outdated || sources.isEmpty() || reported.failures().isEmpty()) {
                reports.remove(subject);
            } else {
                reports.put(subject, new Reported(reported.failures(), hashes(sources)));
                locate(reported.failures(), sources).forEach(finding -> found.putIfAbsent(finding.problem(), finding));
            }
        }
        return found.isEmpty()
                ? checked
                : Stream.concat(checked.stream(), found.values().stream())
                        .sorted(Comparator.comparing(Finding::problem, Problem.ORDER))
                        .toList();
    }

    private static List<Finding> locate(List<FailureReport.Failure> failures, List<SourceOnPage> sources) {
        Map<Integer, List<SourceOnPage>> byHash = new HashMap<>();
        sources.forEach(on -> byHash.computeIfAbsent(on.source().hash(), unused -> new ArrayList<>())
                .add(on));
        List<Finding> findings = new ArrayList<>();
        for (FailureReport.Failure failure : failures) {
            List<SourceOnPage> same = byHash.get(failure.hash());
            if (same != null) {
                SourceOnPage on = same.get(Math.min(failure.occurrence(), same.size() - 1));
                findings.add(new Finding(problem(on.source(), failure), on.page()));
            }
        }
        return findings;
    }

    private static Problem problem(BrowserSource source, FailureReport.Failure failure) {
        String reason = failure.reason().isEmpty() ? "" : ": " + failure.reason();
        return source.locate(failure.line())
                .warning("the browser cannot draw this " + source.kind().label() + reason)
                .withHint(
                        switch (source.kind()) {
                            case FORMULA -> "correct the TeX, using only commands that the book's typesetter supports";
                            case DIAGRAM -> "correct the diagram's Mermaid syntax";
                        });
    }

    private static List<SourceOnPage> sources(Subject subject, RenderedSite site) {
        return pagesAt(subject.path(), site)
                .flatMap(page -> page.page().body().browserSources().stream()
                        .filter(source -> source.kind() == subject.kind())
                        .map(source -> new SourceOnPage(source, page.path())))
                .toList();
    }

    private static Stream<LinkedPage> pagesAt(String path, RenderedSite site) {
        return new PublicUrls(site.book()).printPage().filter(path::equals).isPresent()
                ? site.book().contents().chapters().stream().flatMap(chapter -> site.pageAt(chapter.path()).stream())
                : site.pageAt(path).stream();
    }

    private static List<Integer> hashes(List<SourceOnPage> sources) {
        return sources.stream().map(on -> on.source().hash()).toList();
    }
}
