package org.cierzo.io.files;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a YAML file that knows its line. The file is only parsed: no tag makes an object of any class. */
public final class YamlNode {

    /** Each value takes some hundred bytes once it is parsed. */
    public static final int LONGEST_MB = 12;

    private final Path file;
    private final String name;
    private final Node node;

    private YamlNode(Path file, String name, Node node) {
        this.file = file;
        this.name = name;
        this.node = node;
    }

    public static YamlNode read(Path file, Consumer<String> notes) {
        return parse(file, TextFiles.read(file, notes));
    }

    /** The file is what messages name. */
    public static YamlNode parse(Path file, String text) {
        if (text.length() > LONGEST_MB << 20) {
            throw new InputException(file, "it is larger than the limit of " + LONGEST_MB + " MB for YAML");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(LONGEST_MB << 20);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw new InputException(file, "the file is empty");
            }
            return new YamlNode(file, "the file", root);
        } catch (MarkedYAMLException e) {
            long line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new InputException(file, line, "this is not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw new InputException(file, "this is not valid YAML: " + e.getMessage());
        }
    }

    public Path file() {
        return file;
    }

    /** In the file's order; none if this is not a mapping. */
    public Map<String, YamlNode> entries() {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key) {
                    YamlNode value = new YamlNode(file, "'" + key.getValue() + "'", entry.getValueNode());
                    YamlNode earlier = entries.put(key.getValue(), value);
                    // The published roses repeat a key with the same value, which leaves no doubt.
                    if (earlier != null && !value.repeats(earlier)) {
                        throw value.error(value.name + " is given twice");
                    }
                }
            }
        }
        return entries;
    }

    /** Follows keys downwards. A level called "properties" may stand before any of them, as in JSON Schema. */
    public Optional<YamlNode> find(String... keys) {
        Optional<YamlNode> found = Optional.of(this);
        for (String key : keys) {
            found = found.map(YamlNode::entries)
                    .flatMap(entries -> Optional.ofNullable(entries.get(key))
                            .or(() -> Optional.ofNullable(entries.get("properties"))
                                    .map(properties -> properties.entries().get(key))));
        }
        return found;
    }

    public YamlNode get(String... keys) {
        return find(keys).orElseThrow(() -> error(name + " lacks '" + String.join(": ", keys) + "'"));
    }

    public List<YamlNode> items() {
        if (!(node instanceof SequenceNode sequence)) {
            throw error(name + " must be a list");
        }
        return Lists.map(sequence.getValue(), item -> new YamlNode(file, "an item of " + name, item));
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(name + " must be a single value");
        }
        return scalar.getValue();
    }

    public double number() {
        return Text.parse(text()).orElseThrow(() -> error(name + " must be a number, not '" + text() + "'"));
    }

    /** The number under a key, or the fallback if there is no such key. */
    public double number(String key, double fallback) {
        return find(key).map(YamlNode::number).orElse(fallback);
    }

    public List<Double> numbers() {
        return Lists.map(items(), YamlNode::number);
    }

    /** The file that windIO's !include names here. Nothing is fetched. */
    public Optional<Path> included() {
        if (!node.getTag().getValue().equals("!include")) {
            return Optional.empty();
        }
        try {
            Path target = file.resolveSibling(text()).normalize();
            if (text().contains("://") || text().matches("[/\\\\]{2}.*") || !Files.isRegularFile(target)) {
                throw error("it includes '" + text() + "', and there is no such file here");
            }
            return Optional.of(target);
        } catch (InvalidPathException e) {
            throw error("'" + text() + "' is not the name of a file");
        }
    }

    /** Every value of a key, at any depth below this node. */
    public List<YamlNode> all(String key) {
        List<YamlNode> found = new ArrayList<>();
        collect(key, found, Collections.newSetFromMap(new IdentityHashMap<>()));
        return found;
    }

    public InputException error(String cause) {
        return new InputException(file, node.getStartMark().getLine() + 1L, cause);
    }

    /** Aliases can make a node its own descendant. */
    private void collect(String key, List<YamlNode> found, Set<Node> seen) {
        if (seen.add(node)) {
            Map<String, YamlNode> entries = entries();
            Optional.ofNullable(entries.get(key)).ifPresent(found::add);
            (node instanceof SequenceNode ? items() : entries.values())
                    .forEach(child -> child.collect(key, found, seen));
        }
    }

    private boolean repeats(YamlNode other) {
        return node instanceof ScalarNode && other.node instanceof ScalarNode && text().equals(other.text());
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }
}
