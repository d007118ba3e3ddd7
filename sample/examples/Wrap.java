import java.util.ArrayList;
import java.util.List;

// ANCHOR: wrap
class Wrap {
    /** Breaks text into lines of at most {@code measure} characters. */
    static List<String> lines(String text, int measure) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > measure) {
                lines.add(line);
                line = "";
            }
            line += line.isEmpty() ? word : " " + word;
        }
        lines.add(line);
        return lines;
    }
}
// ANCHOR_END: wrap
