package dev.galley.page.block;

import dev.galley.diagnostic.Problem;
import dev.galley.page.code.OutputNode;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.Node;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** The output of a run block: the text that it printed and the files that it made. */
final class OutputBlock implements BlockKind<OutputBlock.Model> {
    private static final String ARTIFACTS_FOLDER = "_galley/outputs/";

    /** @param status a note for the reader if the output is not up to date, else empty */
    record Model(
            String state,
            boolean failed,
            String status,
            String format,
            String content,
            List<ArtifactModel> artifacts) {}

    /** A file that the block made. An HTML file has {@code html}, and an image has {@code src}. */
    record ArtifactModel(
            String name, @Nullable String html, @Nullable String src) {}

    @Override
    public String name() {
        return "output";
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(OutputNode.class);
    }

    @Override
    public Optional<String> bundle() {
        return Optional.of("output");
    }

    @Override
    public Model model(BlockContext block) {
        OutputNode node = (OutputNode) block.node();
        CellOutput output = node.output();
        return new Model(
                output.state().label(),
                output.failed() || output.problems().stream().anyMatch(Problem::isError),
                status(output, block),
                node.format(),
                content(node, block),
                output.artifacts().stream()
                        .map(artifact -> artifactModel(artifact, block))
                        .toList());
    }

    private static String status(CellOutput output, BlockContext block) {
        return switch (output.state()) {
            case DONE -> "";
            case RUNNING -> block.label("output-running");
            case OUTDATED -> block.label("output-outdated");
            case MISSING -> block.label("output-missing");
        };
    }

    private static String content(OutputNode node, BlockContext block) {
        String printed = node.output().output();
        if (printed.isBlank()) {
            return "";
        }
        return switch (node.format()) {
            case "markdown" -> block.renderChildren();
            case "html" -> balancedHtml(AnsiText.plain(printed), block);
            case "table" -> node.tableHtml();
            default -> AnsiText.html(printed);
        };
    }

    private static ArtifactModel artifactModel(Artifact artifact, BlockContext block) {
        String name = FileNames.withoutExtension(artifact.name());
        return artifact.isHtml()
                ? new ArtifactModel(name, balancedHtml(artifact.text(), block), null)
                : new ArtifactModel(name, null, publish(artifact, block));
    }

    /** Adds the image to the site and returns its link. The path has a hash, so a changed image gets another URL. */
    private static String publish(Artifact image, BlockContext block) {
        String path = ARTIFACTS_FOLDER + image.fingerprint() + "." + FileNames.extension(image.name());
        block.page().files().put(path, image::bytes);
        return block.page().body().link(path, block.location(), true);
    }

    /** Closes every element, so that half-printed HTML cannot swallow the rest of the page. */
    private static String balancedHtml(String printed, BlockContext block) {
        Document fragment = Jsoup.parseBodyFragment(printed);
        fragment.outputSettings().prettyPrint(false);
        return block.page().processRawHtml(fragment.body().html(), lineOffset -> block.location());
    }
}
