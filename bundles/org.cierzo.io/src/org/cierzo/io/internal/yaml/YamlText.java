package org.cierzo.io.internal.yaml;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes maps, lists, numbers and texts as YAML. Texts are quoted, and numbers have no exponent, so any parser reads them alike. */
final class YamlText {
    private YamlText() {}

    static String of(Map<?, ?> map) {
        StringBuilder text = new StringBuilder();
        map.forEach((key, value) -> {
            text.append(key.toString().matches("[\\w$][\\w.-]*") ? key : flow(key))
                    .append(':');
            if (value instanceof Map<?, ?> inner && !inner.isEmpty()) {
                text.append('\n').append(of(inner).indent(2));
            } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
                text.append('\n');
                list.forEach(item -> text.append("  - ")
                        .append(of((Map<?, ?>) item).indent(4).substring(4)));
            } else {
                text.append(' ').append(flow(value).replace("], [", "],\n  [")).append('\n');
            }
        });
        return text.toString();
    }

    private static String flow(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.toString()).toPlainString() : ".nan";
        }
        if (value instanceof Map || value instanceof Boolean) {
            return value.toString();
        }
        // The escapes keep a text on its line, whatever breaks a parser knows.
        return '"'
                + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString()))
                        .replace("], [", "],\\x20[")
                        .replaceAll("[\\x7F-\\x9F\\u2028\\u2029]", " ")
                + '"';
    }
}
