package dev.galley.format.mkdocs.markdown.fence;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Makes the node for a fence. A code block gets its options in Galley's spelling, so any block kind can read them. */
final class FenceBlocks {
    static final String HIGHLIGHT = "pymdownx.highlight";
    /** {@code :::java} or {@code #!java}, but not {@code #!/bin/sh}. */
    private static final Pattern LANGUAGE_LINE = Pattern.compile("(?<mark>::++|#!)(?<header>\\w[^/\\n]*+)\\n");

    private final ParseState state;
    private final Extensions extensions;

    FenceBlocks(ParseState state) {
        this.state = state;
        this.extensions = state.extensions();
    }

    /** Whether the site's Python code decides which options the fence may have. {@code exec} is markdown-exec's. */
    boolean hasOwnOptions(FenceHeader header) {
        return customFence(header).containsKey("validator") || header.options().containsKey("exec");
    }

    Node create(FenceHeader header, String marks, List<String> code, Line line) {
        Map<?, ?> custom = header.usesGalleyOptions() ? Map.of() : customFence(header);
        String className = Objects.toString(custom.get("class"), "");
        String format = Objects.toString(custom.get("format"), "fence_code_format");
        String text = String.join("\n", code).stripTrailing();
        Node block;
        if (className.equals("mermaid") || header.language().equals("mermaid")) {
            block = fence("mermaid" + info(header.options()), marks, text);
        } else if (className.equals("arithmatex") || format.contains("arithmatex")) {
            block = new DisplayFormula(text);
        } else if (!custom.isEmpty() && format.endsWith("fence_div_format")) {
            block = new HtmlElementNode("div").with("class", className);
            block.appendChild(new Text(text));
        } else if (!custom.isEmpty() && format.endsWith("fence_code_format")) {
            block = new HtmlElementNode("pre").with("class", className);
            block.appendChild(new Code(text));
        } else {
            if (!custom.isEmpty()) {
                state.report(
                        line,
                        at -> at.note("this block is shown as code, because Python code formats it in MkDocs")
                                .withHint("a block marked run output=html can make its own markup"));
            }
            block = codeBlock(header, marks, text, line);
        }
        return withIdAndClasses(line.place(block), header, line);
    }

    /** With codehilite, indented code may start with {@code :::java}, or with {@code #!java} for numbered lines. */
    void applyLanguageLine(IndentedCodeBlock code) {
        Matcher first = LANGUAGE_LINE.matcher(code.getLiteral());
        FenceHeader header = first.lookingAt()
                ? FenceHeader.parse(first.group("header") + (first.group("mark").equals("#!") ? " linenums='1'" : ""))
                : null;
        if (header != null) {
            Line line = new Line("", code.getSourceSpans().get(0).getLineIndex());
            code.insertAfter(line.place(codeBlock(
                    header, "```", code.getLiteral().substring(first.end()).stripTrailing(), line)));
            code.unlink();
        }
    }

    private Map<?, ?> customFence(FenceHeader header) {
        return named(extensions.options(Fences.SUPERFENCES).get("custom_fences"), header.language());
    }

    /** The last map in {@code list} that has this name, or an empty map. */
    static Map<?, ?> named(@Nullable Object list, String name) {
        Map<?, ?> found = Map.of();
        for (Object item : list instanceof List<?> items ? items : List.of()) {
            if (item instanceof Map<?, ?> map && name.equals(map.get("name"))) {
                found = map;
            }
        }
        return found;
    }

    /** The block in a {@code div} with the id and the classes of {@code header}, if it has any. */
    static Node withIdAndClasses(Node block, FenceHeader header, Line line) {
        if (header.id().isEmpty() && header.classes().isEmpty()) {
            return block;
        }
        HtmlElementNode wrapper = line.place(new HtmlElementNode("div"));
        wrapper.with(
                "class", String.join(" ", header.classes()).concat(" highlight").strip());
        wrapper.appendChild(block);
        return header.id().isEmpty() ? wrapper : wrapper.with("id", header.id());
    }

    private Node codeBlock(FenceHeader header, String marks, String text, Line line) {
        Map<String, String> options = new LinkedHashMap<>(header.options());
        String code = text;
        if (!header.usesGalleyOptions()) {
            options.keySet().retainAll(List.of("title", "exec"));
            code = text.replaceFirst("^\n++", "");
        }
        options.remove("linenums");
        options.remove("hl_lines");
        String language = language(header.language());
        // MkDocs shows the lines that start with #, which Galley would hide as rustdoc does.
        if (language.equals("rust") && !options.containsKey("run")) {
            options.putIfAbsent("hidelines", "none");
        }
        options.putAll(new LineOptions(state, header, line).inGalleySpelling(code));
        if (extensions.flag(HIGHLIGHT, "auto_title", false)) {
            options.putIfAbsent("title", autoTitle(language));
        }
        return fence((language + info(options)).strip(), marks, code);
    }

    private String language(String written) {
        Object base = named(extensions.options(HIGHLIGHT).get("extend_pygments_lang"), written)
                .get("lang");
        return Languages.forHighlighter(
                written.isEmpty() ? extensions.text(HIGHLIGHT, "default_lang", "") : Objects.toString(base, written));
    }

    private String autoTitle(String language) {
        String title = Languages.title(language);
        return extensions.options(HIGHLIGHT).get("auto_title_map") instanceof Map<?, ?> titles
                ? Objects.toString(titles.get(title), title)
                : title;
    }

    /** The options as they follow the language in an info string. */
    private static String info(Map<String, String> options) {
        List<String> parts = new ArrayList<>(List.of(""));
        options.forEach((name, value) -> {
            String quote = value.contains("\"") ? "'" : "\"";
            parts.add(value.equals(name) && !name.equals("title") ? name : name + "=" + quote + value + quote);
        });
        return String.join(" ", parts);
    }

    private static Node fence(String info, String marks, String code) {
        FencedCodeBlock fence = new FencedCodeBlock();
        fence.setInfo(info);
        fence.setLiteral(code.isEmpty() ? "" : code + "\n");
        fence.setFenceCharacter(marks.substring(0, 1));
        fence.setOpeningFenceLength(marks.length());
        fence.setClosingFenceLength(marks.length());
        return fence;
    }
}
