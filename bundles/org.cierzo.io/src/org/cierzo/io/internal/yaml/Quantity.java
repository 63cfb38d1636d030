package org.cierzo.io.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;

/**
 * Numbers over named dimensions, as windIO and NetCDF hold them.
 *
 * @param values with the last dimension running fastest; NaN is no data
 */
record Quantity(List<String> dims, List<Integer> shape, double[] values) {
    private static final int MOST_VALUES = 10_000_000;
    private static final int MOST_DIMENSIONS = 6;

    /** A number, a list along a dimension, or data with its dims. */
    static Quantity of(YamlNode node, String dimension) {
        YamlNode data = node.find("data").orElse(node);
        List<Integer> shape = new ArrayList<>();
        double count = 1;
        for (YamlNode level = data; level.isList(); level = level.items().get(0)) {
            shape.add(level.items().size());
            count *= level.items().size();
            if (count == 0 || count > MOST_VALUES || shape.size() > MOST_DIMENSIONS) {
                throw level.error("this list is empty, too long or too deep");
            }
        }
        List<String> dims = node.find("dims")
                .map(names -> names.items().stream().map(YamlNode::text).toList())
                .orElse(Collections.nCopies(shape.size(), dimension));
        if (dims.size() != shape.size()) {
            throw node.error(
                    "the data has " + Text.count(shape.size(), "dimension") + ", and dims names " + dims.size());
        }
        DoubleStream.Builder values = DoubleStream.builder();
        flatten(data, shape, values);
        return new Quantity(dims, shape, values.build().toArray());
    }

    /** One if it does not vary along that dimension. */
    int size(String dimension) {
        return dims.contains(dimension) ? shape.get(dims.indexOf(dimension)) : 1;
    }

    /** Dimensions that are not named are taken at their start. */
    double at(Map<String, Integer> indices) {
        int offset = 0;
        for (int i = 0; i < dims.size(); i++) {
            offset = offset * shape.get(i) + (shape.get(i) == 1 ? 0 : indices.getOrDefault(dims.get(i), 0));
        }
        return values[offset];
    }

    double mean() {
        return DoubleStream.of(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    /** The mean of all else, at each place along a dimension. */
    double[] meansAlong(String dimension) {
        int stride = dims.contains(dimension)
                ? shape.stream().skip(dims.indexOf(dimension) + 1L).reduce(1, (a, b) -> a * b)
                : 1;
        double[] sums = new double[size(dimension)];
        int[] counts = new int[sums.length];
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                sums[i / stride % sums.length] += values[i];
                counts[i / stride % sums.length]++;
            }
        }
        Arrays.setAll(sums, i -> sums[i] / counts[i]);
        return sums;
    }

    private static void flatten(YamlNode node, List<Integer> shape, DoubleConsumer values) {
        if (shape.isEmpty()) {
            String text = Text.lower(node.text());
            values.accept(
                    text.matches("true|false")
                            ? (text.equals("true") ? 1 : 0)
                            : text.matches("\\.?nan|null|~") ? Double.NaN : node.number());
        } else if (node.items().size() == shape.get(0)) {
            node.items().forEach(item -> flatten(item, shape.subList(1, shape.size()), values));
        } else {
            throw node.error("this list has " + Text.count(node.items().size(), "item")
                    + ", and the first of its kind has " + shape.get(0));
        }
    }
}
