package org.cierzo.ui.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.parks.DescribeWind;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.report.chart.FitPlots;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;
import org.eclipse.jface.dialogs.IInputValidator;

/** The wind page's ways from a rose to a series, and back. */
final class WindConversions {
    private static final int HOURS_PER_YEAR = 8760;
    private static final Pattern HOURS_AND_SEED = Pattern.compile("\\s*(\\d{1,7})[\\s,;]+(\\d{1,9})\\s*");

    private WindConversions() {}

    /** What can be made of the park's present wind, by title. */
    static Map<String, Runnable> offers(ParkDocument document) {
        Map<String, Runnable> offers = new LinkedHashMap<>();
        WindData wind = WindLevels.atHubs(document.snapshot()).orElse(null);
        if (wind instanceof WindData.Series || wind instanceof WindData.Table) {
            for (WeibullFit method : WeibullFit.values()) {
                IntStream.of(8, 12, 16, 36)
                        .forEach(sectors -> offers.put(
                                "A rose of " + sectors + " sectors: " + Text.lower(FitPlots.title(method)),
                                () -> convert(document, "Fit Rose", method, sectors, OptionalInt.empty(), 0)));
            }
        }

        if (wind instanceof WindData.Rose || wind instanceof WindData.Table) {
            offers.put("A synthetic series…", () -> synthesise(document));
        }
        return offers;
    }

    private static void synthesise(ParkDocument document) {
        IInputValidator two = text -> HOURS_AND_SEED.matcher(text).matches() ? null : "Two whole numbers are needed";
        Optional<String> entry =
                Dialogs.askText("Synthetic Series", "The hours to draw, and the seed.", HOURS_PER_YEAR + ", 1", two);
        entry.map(HOURS_AND_SEED::matcher).filter(Matcher::matches).ifPresent(given -> {
            OptionalInt hours = OptionalInt.of(Integer.parseInt(given.group(1)));
            convert(document, "Synthesise Wind", WeibullFit.LIKELIHOOD, 1, hours, Integer.parseInt(given.group(2)));
        });
    }

    private static void convert(
            ParkDocument document, String label, WeibullFit fit, int sectors, OptionalInt hours, int seed) {
        DescribeWind.Request request = new DescribeWind.Request(document.copy(), fit, sectors, hours, seed);
        Dialogs.attempt(
                label,
                () -> TaskDialog.perform(new DescribeWind(), request)
                        .converted()
                        .ifPresent(park -> Dialogs.apply(document, Edit.replacing(label, request.park(), park))));
    }
}
