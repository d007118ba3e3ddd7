package dev.galley.page;

import dev.galley.markdown.Expanded;
import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.Markdown;
import dev.galley.markdown.Outline;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Renders chapters. It holds no state of any page, so many threads may share it. */
public final class Pipeline {
    /** A node belongs to the first kind that claims it. */
    private static final List<BlockKind> KINDS =
            List.of(HeadingBlock.KIND, CodeBlock.KIND, RawBlock.KIND, TextBlock.KIND);

    private final Markdown markdown = new Markdown();
    private final Templates templates;

    public Pipeline(PageOptions options, SourceTree tree) {
        this.templates = new Templates(options.templates(), tree);
    }

    public Templates templates() {
        return templates;
    }

    /** Never fails: what went wrong is in the page. */
    public Page render(Path file, Reads reads) {
        try {
            return render(reads.text(file), file, reads, null);
        } catch (UnreadableException e) {
            return render("", file, reads, e);
        }
    }

    private Page render(String source, Path file, Reads reads, @Nullable UnreadableException failure) {
        FrontMatter front = FrontMatter.of(source, reads.location(file, 0));
        Expanded expanded = Expanded.of(front.body(), file, reads);
        Node document = markdown.parse(expanded.text());
        Draft draft = new Draft(reads, expanded.lines(), new Outline(document));
        Body body = draft.body().build(new BlockRenderer(KINDS, templates, draft).render(document, markdown));
        List<Problem> problems = Stream.of(front.problems(), expanded.problems(), draft.problems(), reads.warnings())
                .flatMap(Collection::stream)
                .toList();
        return new Page(
                body, front.values(), expanded.title(), draft.outline().entries(), draft.bundles(), problems, failure);
    }
}
