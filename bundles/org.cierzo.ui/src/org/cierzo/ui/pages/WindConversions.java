package org.cierzo.ui.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.energy.wind.SyntheticWind;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.energy.wind.WindSamples;
import org.cierzo.model.Wind;
import org.cierzo.report.chart.FitPlots;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.files.Dialogs;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;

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
                                () -> replace(
                                        document,
                                        wind,
                                        "Fit Rose",
                                        () -> Parks.rose(
                                                method.rose(WindSamples.of(wind).orElseThrow(), sectors)))));
            }
        }
        if (wind instanceof WindData.Rose || wind instanceof WindData.Table) {
            offers.put("A synthetic series…", () -> synthesise(document, wind));
        }
        return offers;
    }

    private static void synthesise(ParkDocument document, WindData wind) {
        InputDialog dialog = new InputDialog(
                Dialogs.shell(),
                "Synthetic Series",
                "The hours to draw, and the seed.",
                HOURS_PER_YEAR + ", 1",
                text -> HOURS_AND_SEED.matcher(text).matches() ? null : "Two whole numbers are needed");
        Matcher given = HOURS_AND_SEED.matcher(dialog.open() == IDialogConstants.OK_ID ? dialog.getValue() : "");
        if (given.matches()) {
            replace(
                    document,
                    wind,
                    "Synthesise Wind",
                    () -> SyntheticWind.of(wind, Integer.parseInt(given.group(1)), Integer.parseInt(given.group(2))));
        }
    }

    private static void replace(ParkDocument document, WindData from, String label, Supplier<Wind> conversion) {
        Dialogs.attempt(label, () -> {
            ParkValidator.refuse(WindChecks.problems(from).stream().filter(Problem::isError));
            Wind next = Busy.cancellable(conversion::get);
            document.edit(label, park -> WindLevels.replace(park, next));
        });
    }
}
