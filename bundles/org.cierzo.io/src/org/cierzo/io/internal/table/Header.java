package org.cierzo.io.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.core.support.Text;

/**
 * What the title of a column means.
 *
 * @param factor turns its values into Cierzo's unit; absent if it states none
 * @param doubtful it has something in brackets that is not a known unit
 */
record Header(Column column, OptionalDouble factor, boolean doubtful) {

    private static final Map<String, Header> KNOWN = new HashMap<>();

    static {
        for (Column column : Column.values()) {
            for (String name : column.names()) {
                KNOWN.put(name, new Header(column, OptionalDouble.empty(), false));
                column.units().forEach((unit, factor) -> {
                    KNOWN.putIfAbsent(name + unit, new Header(column, OptionalDouble.of(factor), false));
                    KNOWN.putIfAbsent(name + "in" + unit, new Header(column, OptionalDouble.of(factor), false));
                });
            }
        }
        KNOWN.put("kw", KNOWN.get("powerkw"));
        KNOWN.put("mw", KNOWN.get("powermw"));
    }

    static Optional<Header> of(String title) {
        Header exact = KNOWN.get(squash(title));
        if (exact != null) {
            return Optional.of(exact);
        }
        return Optional.ofNullable(KNOWN.get(squash(title.replaceAll("[(\\[].*[)\\]]", ""))))
                .map(bare -> new Header(bare.column, bare.factor, bare.column.isNumeric()));
    }

    /** Lower case, with only letters and digits left: "Wind speed [m/s]" is "windspeedms". */
    static String squash(String title) {
        String spelled = title.replace("%", "pct").replace("‰", "permille").replaceAll("[°º]", "deg");
        return Text.lower(Normalizer.normalize(spelled, Normalizer.Form.NFKD)).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
