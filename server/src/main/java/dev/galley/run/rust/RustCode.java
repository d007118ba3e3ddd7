package dev.galley.run.rust;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Rust code of one block, and as much of its structure as decides how the block becomes a program.
 *
 * @param lines the lines as the compiler sees them, without the prefix that hides a line
 */
public record RustCode(List<String> lines) {
    /** Comments and literals are matched so that they are skipped, because {@code fn main} in them is only text. */
    private static final Pattern MAIN_OR_TEXT = Pattern.compile(
            String.join(
                    "|",
                    "(?<main>\\bfn\\s++main\\s*+\\(|\\bquick_main!)",
                    "(?<macro>!\\s*+\\{)|(?<open>\\{)|(?<close>})",
                    "//[^\\n]*+",
                    "/\\*.*?(?:\\*/|\\z)",
                    "\\b[bc]?r(?<hashes>#*+)\".*?(?:\"\\k<hashes>|\\z)",
                    "\"(?:[^\"\\\\]++|\\\\.)*+\"?",
                    "'\\\\?.'"),
            Pattern.DOTALL);

    private static final Pattern EXTERN_CRATE = Pattern.compile("(#\\[[^\\]]*+]\\s*+)?extern\\s++crate\\s[^;]*+;.*");

    public static RustCode of(String code) {
        return new RustCode(code.lines().toList());
    }

    /**
     * Whether the code is a whole program, and so must not be wrapped in a {@code main} function. As in rustdoc, a
     * {@code main} in a module or an {@code impl} does not count, but a {@code main} that is given to a macro does.
     */
    public boolean hasMain() {
        Matcher found = MAIN_OR_TEXT.matcher(String.join("\n", lines));
        int depth = 0;
        while (found.find()) {
            if (found.group("main") != null && depth == 0) {
                return true;
            } else if (found.group("open") != null || (found.group("macro") != null && depth > 0)) {
                depth++;
            } else if (found.group("close") != null && depth > 0) {
                depth--;
            }
        }
        return false;
    }

    /** How many leading lines are blank, comments or crate attributes, such as {@code #![allow(unused)]}. */
    public int attributeLineCount() {
        int count = 0;
        long openBrackets = 0;
        for (String line : lines) {
            if (openBrackets > 0 || line.stripLeading().startsWith("#![")) {
                openBrackets += occurrences('[', line) - occurrences(']', line);
            } else if (!isBlankOrComment(line)) {
                break;
            }
            count++;
        }
        return count;
    }

    /** How many leading lines rustdoc keeps outside {@code main}: the attribute lines, and {@code extern crate}. */
    public int headerLineCount() {
        int count = attributeLineCount();
        while (count < lines.size()
                && (isBlankOrComment(lines.get(count)) || isExternCrate(count) || isAttributeOfExternCrate(count))) {
            count++;
        }
        return count;
    }

    private boolean isExternCrate(int index) {
        return index < lines.size()
                && EXTERN_CRATE.matcher(lines.get(index).strip()).matches();
    }

    private boolean isAttributeOfExternCrate(int index) {
        return lines.get(index).stripLeading().startsWith("#[") && isExternCrate(index + 1);
    }

    private static boolean isBlankOrComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith("//");
    }

    private static long occurrences(char wanted, String line) {
        return line.chars().filter(c -> c == wanted).count();
    }
}
