package dev.galley.site;

import dev.galley.book.FileSelection;
import dev.galley.book.UrlScheme;
import dev.galley.page.PageRenderer;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.page.template.Templates;
import dev.galley.site.link.LinkedPage;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import java.nio.file.Path;
import java.util.Set;

/**
 * The rendered and the linked pages that successive sites share. A page is rendered again only when something that it
 * read has changed. Links are cached separately, so that when a file is created or deleted, the pages that name the
 * file are linked again without being parsed or having their code run.
 */
final class PageCache {
    private final RenderInputs inputs;
    private final PageRenderer renderer;
    private final TrackedCache<Path, RenderedPage> rendered;
    private final UrlScheme urls;
    private final TrackedCache<Path, LinkedPage> linked;

    /**
     * All that a rendered page depends on besides the files that it reads.
     *
     * @param mayRun the pages whose code may run
     */
    record RenderInputs(PageOptions options, FileSelection mayRun) {}

    private PageCache(
            RenderInputs inputs,
            PageRenderer renderer,
            TrackedCache<Path, RenderedPage> rendered,
            UrlScheme urls,
            SourceTree tree) {
        this.inputs = inputs;
        this.renderer = renderer;
        this.rendered = rendered;
        this.urls = urls;
        this.linked = new TrackedCache<>(
                tree, (file, reader) -> LinkedPage.link(file, rendered.get(file, reader), urls, reader));
    }

    /** @param onRender called each time that a page is rendered */
    static PageCache empty(
            RenderInputs inputs, UrlScheme urls, SourceTree tree, BookExecution execution, Runnable onRender) {
        PageRenderer renderer = new PageRenderer(inputs.options(), tree);
        TrackedCache<Path, RenderedPage> rendered = new TrackedCache<>(tree, (file, reader) -> {
            onRender.run();
            return execution.render(renderer, file, inputs.mayRun().covers(file), reader);
        });
        return new PageCache(inputs, renderer, rendered, urls, tree);
    }

    RenderInputs inputs() {
        return inputs;
    }

    Templates templates() {
        return renderer.templates();
    }

    /** A cache with the same rendered pages, whose links follow {@code newUrls}. */
    PageCache withUrls(UrlScheme newUrls, SourceTree tree) {
        return newUrls.equals(urls) ? this : new PageCache(inputs, renderer, rendered, newUrls, tree);
    }

    /** The render phase and the link phase for one page. Each is skipped if its last result is still valid. */
    LinkedPage renderAndLink(Path file) {
        return linked.get(file);
    }

    /** Evicts every page that is not in {@code files}. */
    void retain(Set<Path> files) {
        linked.retain(files);
        rendered.retain(files);
    }
}
