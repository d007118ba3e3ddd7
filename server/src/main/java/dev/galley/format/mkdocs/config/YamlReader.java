package dev.galley.format.mkdocs.config;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * Reads one file as MkDocs does: as YAML 1.1, in which {@code yes} and {@code off} are booleans, {@code <<} merges maps
 * and the last of two equal keys wins. A {@code !!python/} tag is only ever text.
 */
final class YamlReader {
    private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
    private static final Pattern TRUE = Pattern.compile("true|True|TRUE|yes|Yes|YES|on|On|ON");
    private static final Pattern FALSE = Pattern.compile("false|False|FALSE|no|No|NO|off|Off|OFF");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d++\\.\\d*+");
    private static final String PYTHON = Tag.PREFIX + "python/";

    /** A level of the contents takes a list and a map. The limit also stops an alias that is inside its own anchor. */
    private static final int MAX_DEPTH = 4 * Limits.MAX_CONTENTS_DEPTH;

    /** Aliases of aliases can make a short file stand for any number of values. */
    private static final int MAX_VALUES = 10 * Limits.MAX_CONTENTS_ENTRIES;

    private final Location file;
    private final Map<String, String> environment;
    private final Consumer<Problem> problems;
    private int values;

    YamlReader(Location file, Map<String, String> environment, Consumer<Problem> problems) {
        this.file = file;
        this.environment = environment;
        this.problems = problems;
    }

    /** Empty, after an error has been reported, if {@code yaml} is not valid. */
    Optional<YamlNode> read(String yaml) {
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setCodePointLimit(Limits.MAX_SOURCE_FILE_BYTES)
                .setMaxAliasesForCollections(MAX_VALUES)
                .build();
        try {
            return Optional.of(new Compose(settings)
                    .composeString(yaml)
                    .map(root -> convert(root, file, 0))
                    .orElse(YamlNode.absent(file)));
        } catch (MarkedYamlEngineException e) {
            problems.accept(syntaxError(e, yaml));
        } catch (ReaderException e) {
            int line = (int) yaml.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            problems.accept(invalid(file.atLine(line), "U+%04X is not allowed".formatted(e.getCodePoint()))
                    .withHint("remove that invisible character"));
        } catch (YamlEngineException | IllegalArgumentException e) {
            problems.accept(invalid(file, String.valueOf(e.getMessage())));
        } catch (StackOverflowError e) {
            problems.accept(invalid(file, "they are nested too deeply"));
        }
        return Optional.empty();
    }

    /** A quote or bracket that is never closed is found only at the end of the file, but is reported where it opens. */
    private Problem syntaxError(MarkedYamlEngineException e, String yaml) {
        Location found = at(e.getProblemMark());
        Location start = at(e.getContextMark().or(e::getProblemMark));
        if (e.getProblemMark()
                .filter(mark -> mark.getIndex() >= yaml.codePointCount(0, yaml.length()))
                .isPresent()) {
            return invalid(start, e.getProblem())
                    .withHint("close each quote and bracket, and put a colon after each key");
        }
        String line =
                yaml.lines().skip(Math.max(0, found.line() - 1)).findFirst().orElse("");
        return invalid(found, e.getProblem() + (start.equals(found) ? "" : ", in what starts on line " + start.line()))
                .withHint(
                        line.contains("\t")
                                ? "write spaces in place of the tab"
                                : "check the indentation, and put quotes around text that holds a colon or starts with punctuation");
    }

    private static Problem invalid(Location location, String reason) {
        return location.error("the settings are not valid YAML: " + reason);
    }

    private Location at(Optional<Mark> mark) {
        return file.atLine(mark.map(found -> found.getLine() + 1).orElse(0));
    }

    private YamlNode convert(Node node, Location location, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new ComposerException(
                    "they are nested too deeply, or their aliases repeat too much", node.getStartMark());
        }
        String tag = node.getTag().getValue();
        if (tag.equals("!ENV")) {
            return variable(node, location, depth);
        }
        if (tag.startsWith(PYTHON) && tag.indexOf(':', PYTHON.length()) > 0) {
            return python(tag.substring(tag.indexOf(':', PYTHON.length()) + 1), node, location, depth);
        }
        if (tag.equals("!relative") && node instanceof ScalarNode scalar) {
            return YamlNode.text(location, scalar.getValue().isEmpty() ? "$page_dir" : scalar.getValue());
        }
        if (!tag.startsWith(Tag.PREFIX)) {
            problems.accept(location.error("unknown YAML tag " + tag)
                    .withHint("MkDocs has !ENV and !relative; put quotes around text that starts with !"));
        }
        if (node instanceof MappingNode map) {
            return new YamlNode.Mapping(location, entries(map, depth));
        }
        if (node instanceof SequenceNode list) {
            return new YamlNode.Sequence(location, items(list, depth));
        }
        ScalarNode scalar = (ScalarNode) node;
        boolean isText =
                !scalar.isPlain() || (!scalar.isResolved() && scalar.getTag().equals(Tag.STR));
        return isText ? YamlNode.text(location, scalar.getValue()) : typed(scalar.getValue(), location);
    }

    private List<YamlNode> items(SequenceNode list, int depth) {
        return list.getValue().stream()
                .map(item -> convert(item, at(item.getStartMark()), depth + 1))
                .toList();
    }

    private Map<String, YamlNode> entries(MappingNode map, int depth) {
        Map<String, YamlNode> merged = new LinkedHashMap<>();
        Map<String, YamlNode> own = new LinkedHashMap<>();
        for (NodeTuple entry : map.getValue()) {
            Location location = at(entry.getKeyNode().getStartMark());
            YamlNode value = convert(entry.getValueNode(), location, depth + 1);
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                problems.accept(invalid(location, "a key must be text")
                        .withHint("put quotes around text that starts with [ or {"));
            } else if (key.isPlain() && key.getValue().equals("<<")) {
                for (YamlNode source : value instanceof YamlNode.Sequence list ? list.items() : List.of(value)) {
                    if (source instanceof YamlNode.Mapping other) {
                        other.entries().forEach(merged::putIfAbsent);
                    } else {
                        problems.accept(invalid(location, "<< merges only maps"));
                    }
                }
            } else {
                own.put(key.getValue(), value);
            }
        }
        merged.putAll(own);
        return merged;
    }

    /** {@code !ENV NAME}, or {@code !ENV [NAME, OTHER_NAME, default]}. A list of one name has no default. */
    private YamlNode variable(Node node, Location location, int depth) {
        List<Node> names = new ArrayList<>(node instanceof SequenceNode list ? list.getValue() : List.of(node));
        YamlNode defaultValue = names.size() > 1
                ? convert(names.remove(names.size() - 1), location, depth + 1)
                : YamlNode.absent(location);
        for (Node name : names) {
            if (!(name instanceof ScalarNode scalar)) {
                problems.accept(location.error("!ENV takes the names of environment variables")
                        .withHint("write !ENV NAME or !ENV [NAME, default]"));
            } else if (environment.containsKey(scalar.getValue())) {
                return typed(environment.getOrDefault(scalar.getValue(), ""), location);
            }
        }
        return defaultValue;
    }

    /** A Python name is its text. A call is the map of its arguments, with the name under {@code function}. */
    private YamlNode python(String name, Node node, Location location, int depth) {
        if (!(node instanceof MappingNode call)) {
            return YamlNode.text(location, name);
        }
        Map<String, YamlNode> entries = entries(call, depth);
        entries.put("function", YamlNode.text(location, name));
        return new YamlNode.Mapping(location, entries);
    }

    private static YamlNode typed(String text, Location location) {
        Object value = text;
        if (NULL.matcher(text).matches()) {
            value = null;
        } else if (TRUE.matcher(text).matches() || FALSE.matcher(text).matches()) {
            value = TRUE.matcher(text).matches();
        } else if (INTEGER.matcher(text).matches()) {
            value = Long.valueOf(text);
        } else if (DECIMAL.matcher(text).matches()) {
            value = Double.valueOf(text);
        }
        return new YamlNode.Scalar(location, text, value);
    }
}
