package org.cierzo.report.results;

import java.util.List;
import org.cierzo.core.support.Text;
import org.cierzo.network.NetworkReview;
import org.cierzo.report.document.Sheet;

/** A network in words and tables. */
public final class CableSheets {

    private CableSheets() {}

    public static String summary(NetworkReview review) {
        return Text.fixed(review.lengthM() / 1000, 3) + " km in "
                + Text.count(review.branches().size(), "cable") + ", with " + Text.count(review.feeders(), "feeder")
                + ".";
    }

    public static Sheet branches(List<NetworkReview.Branch> branches) {
        Sheet sheet = Sheet.of("Cables", "From", "To", "Turbines", "Length (m)", "Bends");
        branches.forEach(branch -> sheet.add(
                branch.fromName(),
                branch.toName(),
                Sheet.Cell.whole(branch.turbines()),
                Sheet.Cell.of(branch.lengthM(), 1),
                Sheet.Cell.whole(branch.cable().path().size() - 2L)));
        return sheet;
    }
}
