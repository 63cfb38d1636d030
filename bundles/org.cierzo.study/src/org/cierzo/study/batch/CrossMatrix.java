package org.cierzo.study.batch;

import java.util.Comparator;
import java.util.List;
import org.cierzo.core.collect.Lists;

/**
 * The layouts that one method has found for one problem, each under every wake model.
 *
 * @param quantity what the values are
 * @param models the columns
 * @param rows for each wake model that has a finished run, its best seed
 */
public record CrossMatrix(String problem, String method, String quantity, List<String> models, List<Row> rows) {

    /** One layout. */
    public record Row(String searchedUnder, String runId, List<Double> values) {
        public double mean() {
            return values.stream().mapToDouble(value -> value).average().orElseThrow();
        }
    }

    public String title() {
        return problem + ", " + method;
    }

    /** That with the highest mean (Romero 2023). */
    public Row mostRobust() {
        return rows.stream().max(Comparator.comparingDouble(Row::mean)).orElseThrow();
    }

    public List<Double> columnMeans() {
        return Lists.generate(
                models.size(), column -> Lists.mean(rows, row -> row.values().get(column)));
    }
}
