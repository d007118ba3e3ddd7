package dev.galley.page.block;

import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.node.CustomBlock;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** What a block printed and drew. */
public final class OutputBlock {
    public static final BlockKind KIND = new BlockKind(
            "output",
            Result.class::isInstance,
            List.of(OutputBlock::state, OutputBlock::content, OutputBlock::artifacts));

    private static final String FOLDER = "_galley/outputs/";

    private OutputBlock() {}

    /** Its children are the output, if that is Markdown. */
    public static final class Result extends CustomBlock {
        private final CellOutput outcome;
        private final String format;

        Result(CellOutput outcome, String format) {
            this.outcome = outcome;
            this.format = format;
        }

        String format() {
            return format;
        }
    }

    private static void state(BlockContext block) {
        CellOutput outcome = ((Result) block.node()).outcome;
        block.set("state", outcome.state().label());
        block.set("failed", outcome.failed());
        block.set(
                "status",
                switch (outcome.state()) {
                    case DONE -> "";
                    case RUNNING -> "Running…";
                    case OUTDATED -> "Output of an earlier version";
                    case MISSING -> "Not run";
                });
        block.page().bundles().add("output");
    }

    private static void content(BlockContext block) {
        Result result = (Result) block.node();
        String output = result.outcome.output();
        block.set("format", result.format);
        block.set(
                "content",
                output.isBlank()
                        ? ""
                        : switch (result.format) {
                            case "markdown" -> block.inner();
                            case "html" -> html(AnsiText.plain(output), block);
                            default -> AnsiText.html(output);
                        });
    }

    private static void artifacts(BlockContext block) {
        List<Map<String, Object>> shown = new ArrayList<>();
        for (Artifact artifact : ((Result) block.node()).outcome.artifacts()) {
            shown.add(Json.object(
                    "name", FileNames.withoutExtension(artifact.name()),
                    "html", artifact.isHtml() ? html(artifact.text(), block) : null,
                    "src", artifact.isHtml() ? null : publish(artifact, block)));
        }
        block.set("artifacts", shown);
    }

    /** Named after its content, so that a new picture is a new URL. */
    private static String publish(Artifact image, BlockContext block) {
        String path = FOLDER + image.fingerprint() + "." + FileNames.extension(image.name());
        block.page().files().put(path, image::bytes);
        return block.page().body().link(path, block.location(), true);
    }

    /** With every element closed, so that half-printed HTML cannot swallow the rest of the page. */
    private static String html(String printed, BlockContext block) {
        Document fragment = Jsoup.parseBodyFragment(printed);
        fragment.outputSettings().prettyPrint(false);
        return block.page().adopt(fragment.body().html(), down -> block.location());
    }
}
