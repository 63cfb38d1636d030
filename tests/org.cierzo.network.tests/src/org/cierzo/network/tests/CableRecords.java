package org.cierzo.network.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** Writes docs/cable-records.md. It is no part of the usual tests; releng/test -Dtest=CableRecords runs it. */
class CableRecords {

    private static final double SECONDS = 30;
    private static final List<String> PUBLISHED_CAPACITIES = List.of("5", "8", "12");

    private static final String HEAD = """
        # Cable records

        `releng/test -Dtest=CableRecords` writes this page. Each search has up to 30 s on two threads of the machine in
        [Performance](performance.md), with seed 1, no clearance and no border. Lengths are of the cables as laid, with their
        detours. Each network is checked for crossings and overloads.

        The sites and the reference lengths are from OptiWindNet (DTU Wind Energy, MIT licence). `exact` is a proven optimum;
        `proven` is one on fewer candidate links and before detours; `bounded` and `published` are the best known. The
        `bounded` ones go round borders and obstacles, so Cierzo has the easier task there.

        | Site | Turbines | Capacity | Reference | Its length (m) | Cierzo (m) | Difference |
        |---|---|---|---|---|---|---|
        """;

    @Test
    void writeThePage() throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        for (Map<String, String> row : TestFiles.rows(TestFiles.shared("reference/cables/expected.csv"))) {
            if (!row.get("kind").equals("published") || PUBLISHED_CAPACITIES.contains(row.get("capacity"))) {
                page.append(line(row));
            }
        }
        TestFiles.write(Path.of(System.getProperty("cierzo.root"), "docs", "cable-records.md"), page.toString());
    }

    private static String line(Map<String, String> row) throws IOException {
        int capacity = Integer.parseInt(row.get("capacity"));
        boolean strings = row.get("topology").equals("radial");
        Park park = Networks.reference(
                row.get("site"),
                "cables.clearance=0 cables.capacity=" + capacity + (strings ? " cables.topology=strings" : "")
                        + (row.get("feeders").equals("minimum")
                                ? " cables.feeders=" + (Integer.parseInt(row.get("turbines")) + capacity - 1) / capacity
                                : ""));
        double lengthM = Networks.lengthM(park, SECONDS);
        Networks.assertSound(park, capacity, 0);
        double referenceM = Double.parseDouble(row.get("length_m"));
        return Text.format(
                "| %s | %s | %d%s | `%s` | %,.0f | %,.0f | %s %% |\n",
                row.get("site"),
                row.get("turbines"),
                capacity,
                strings ? ", fewest strings" : "",
                row.get("kind"),
                referenceM,
                lengthM,
                Text.signed(100 * (lengthM / referenceM - 1), 2));
    }
}
