package org.cierzo.core.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/** A node of a coordinate system's well-known text: KEYWORD["name", numbers, further nodes]. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN =
            Pattern.compile("((?:\"[^\"]*+\")++)|([^\\s,\"\\[\\]()]++)\\s*+([\\[(])?|([\\])])");
    private static final int DEEPEST = 20;

    /** The root has no keyword. It holds one system, or two where ESRI's text has heights. */
    static Wkt parse(String text) {
        Wkt root = new Wkt("", new ArrayList<>(), new ArrayList<>());
        Deque<Wkt> open = new ArrayDeque<>(List.of(root));
        Matcher token = TOKEN.matcher(text);
        while (!open.isEmpty() && open.size() < DEEPEST && token.find()) {
            if (token.group(4) != null) {
                open.pop();
            } else if (token.group(3) != null) {
                Wkt child = new Wkt(Text.lower(token.group(2)), new ArrayList<>(), new ArrayList<>());
                open.peek().children.add(child);
                open.push(child);
            } else {
                open.peek()
                        .values
                        .add(token.group(token.group(1) == null ? 2 : 1).replace("\"", ""));
            }
        }
        if (open.size() != 1 || root.children.isEmpty()) {
            throw new InputException("its coordinate system cannot be read");
        }
        return root;
    }

    String name() {
        return value(0);
    }

    /** Empty if it has none. */
    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** @param keywords in lower case, with bars between */
    Stream<Wkt> all(String keywords) {
        List<String> wanted = List.of(keywords.split("\\|"));
        return children.stream().filter(child -> wanted.contains(child.keyword));
    }

    Optional<Wkt> child(String keywords) {
        return all(keywords).findFirst();
    }

    /** The first at any depth, in the order of the text. */
    Optional<Wkt> find(String keywords) {
        List<String> wanted = List.of(keywords.split("\\|"));
        return children.stream()
                .flatMap(child -> wanted.contains(child.keyword) ? Stream.of(child) : child.find(keywords).stream())
                .findFirst();
    }

    Wkt need(String keywords) {
        return child(keywords)
                .orElseThrow(() -> new InputException("its coordinate system states no " + keywords.split("\\|")[0]));
    }

    /** Its code in the EPSG register. */
    Optional<Integer> code() {
        return all("authority|id")
                .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.value(1).matches("\\d{1,9}"))
                .map(id -> Integer.valueOf(id.value(1)))
                .findFirst();
    }

    double number(int index) {
        return Text.parse(value(index)).stream()
                .filter(number -> Math.abs(number) < 1e9)
                .findFirst()
                .orElseThrow(() -> new InputException("its coordinate system lacks the number of its " + keyword));
    }
}
