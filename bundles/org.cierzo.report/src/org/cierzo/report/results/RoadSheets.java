package org.cierzo.report.results;

import java.util.List;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.document.Sheet;

/** The tracks of a park, in words and as a table. */
public record RoadSheets(RoadReview review, String currency) {
    public String summary() {
        CostBasis.Tracks totals = review.totals();
        return Text.fixed(totals.lengthM() / 1000, 3) + " km in "
                + Text.count(review.stretches().size(), "track") + ", from "
                + Text.count(review.turbines().size(), "main road") + ". They cost " + Text.fixed(totals.cost(), 0)
                + " " + currency + ", and haulage " + Text.fixed(totals.haulage(), 0) + ".";
    }

    public Sheet tracks() {
        Sheet sheet = Sheet.of("Tracks", "Track", "From", "To", "Main road", "Length (m)", "Cost (" + currency + ")");
        review.stretches().forEach(stretch -> {
            List<Position> path = stretch.line().vertices();
            sheet.add(
                    stretch.line().name(),
                    Text.place(path.get(0)),
                    Text.place(path.get(path.size() - 1)),
                    stretch.road().map(road -> road.line().name()).orElse("none"),
                    Sheet.Cell.of(stretch.lengthM(), 1),
                    Sheet.Cell.of(stretch.cost(), 0));
        });
        return sheet;
    }
}
