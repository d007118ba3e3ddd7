package dev.galley.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows the manual's page {@code library.md} as a reader would, from the page's own code blocks. A block with a title
 * is a file, or a change to that file if it is a diff. An {@code sh} block is a command. A {@code text} block has lines
 * that the last command prints.
 */
final class HowTo {
    private static final Pattern HEADING_OR_FENCE = Pattern.compile(
            "^## (?<heading>[^\n]+)$"
                    + "|^(?<ticks>`{3,})(?<language>\\w*)(?: title=\"(?<file>[^\"]+)\")?[^\n]*\n(?<text>.*?)^\\k<ticks>$",
            Pattern.MULTILINE | Pattern.DOTALL);

    private record Block(String language, String file, String text) {}

    private final Map<String, List<Block>> sections = new LinkedHashMap<>();
    private final ScratchProject project;
    private MavenRun lastRun;

    HowTo(ScratchProject project) throws IOException {
        this.project = project;
        String page = Files.readString(ScratchRepository.CHECKOUT.resolve("docs/src/library.md"));
        List<Block> blocks = new ArrayList<>();
        sections.put("", blocks);
        Matcher match = HEADING_OR_FENCE.matcher(page.replace("\r\n", "\n"));
        while (match.find()) {
            if (match.group("heading") != null) {
                blocks = new ArrayList<>();
                sections.put(match.group("heading"), blocks);
            } else {
                blocks.add(new Block(match.group("language"), match.group("file"), match.group("text")));
            }
        }
    }

    /** Whether every block of the page has been followed. */
    boolean isFinished() {
        return sections.values().stream().allMatch(List::isEmpty);
    }

    MavenRun lastRun() {
        return lastRun;
    }

    /** Follows the remaining blocks of each section. */
    void follow(String... headings) throws IOException, InterruptedException {
        for (String heading : headings) {
            assertThat(sections).containsKey(heading);
            follow(heading, sections.get(heading).size());
        }
    }

    /** Follows the next blocks of a section. */
    void follow(String heading, int blocks) throws IOException, InterruptedException {
        for (int i = 0; i < blocks; i++) {
            Block block = sections.get(heading).remove(0);
            switch (block.language()) {
                case "sh" -> run(block.text().strip());
                case "text" -> expect(block.text());
                case "diff" -> project.replace(block.file(), side(block, "-"), side(block, "+"));
                default -> project.write(block.file(), block.text());
            }
        }
    }

    private void run(String command) throws IOException {
        assertThat(command).startsWith("mvn ").hasLineCount(1);
        lastRun = project.mvn(command.substring("mvn ".length()).split(" "));
    }

    private void expect(String lines) throws IOException, InterruptedException {
        if (lines.contains("BUILD SUCCESS")) {
            lastRun.passes();
        } else if (lines.contains("BUILD FAILURE")) {
            lastRun.fails();
        }
        String inOrder = lines.lines().map(HowTo::linePattern).collect(Collectors.joining("(?s:.*?)"));
        lastRun.awaitLog(Pattern.compile(inOrder, Pattern.MULTILINE));
    }

    /** The preview takes a later port if 3000 is in use. */
    private static String linePattern(String line) {
        return "^" + Pattern.quote(line).replace(":3000/", ":\\E\\d+\\Q/") + "$";
    }

    private static String side(Block diff, String sign) {
        return diff.text()
                .lines()
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }
}
