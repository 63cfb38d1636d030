package org.cierzo.core.snapshots;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.CurtailmentData;
import org.cierzo.core.text.Text;
import org.cierzo.model.Curtailment;
import org.cierzo.model.ParkFactory;

/** Curtailments as users write them: "250-290" for a sector, "250-290@4-12" for those speeds only, and ; between. */
public final class Curtailments {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
    private static final Pattern ONE = Pattern.compile(NUMBER + "-" + NUMBER + "(?:@" + NUMBER + "?-" + NUMBER + "?)?");

    private Curtailments() {}

    /** @throws InputException if the text is not of that form */
    public static List<Curtailment> parse(String text) {
        return Arrays.stream(text.replaceAll("[\\s°]", "").replace('–', '-').split(";"))
                .filter(part -> !part.isEmpty())
                .map(Curtailments::parseOne)
                .toList();
    }

    public static String format(List<Curtailment> curtailments) {
        return text(curtailments.stream().map(Snapshots::of).toList());
    }

    public static String text(List<CurtailmentData> curtailments) {
        return curtailments.stream().map(Curtailments::text).collect(Collectors.joining("; "));
    }

    public static boolean isValid(CurtailmentData data) {
        return Math.min(data.fromDeg(), data.toDeg()) >= 0
                && Math.max(data.fromDeg(), data.toDeg()) <= 360
                && data.lowestMs() <= data.highestMs();
    }

    private static Curtailment parseOne(String text) {
        Matcher parts = ONE.matcher(text);
        if (parts.matches()) {
            Curtailment curtailment = ParkFactory.eINSTANCE.createCurtailment();
            curtailment.setFromDeg(Double.parseDouble(parts.group(1)));
            curtailment.setToDeg(Double.parseDouble(parts.group(2)));
            curtailment.setLowestMs(parts.group(3) == null ? null : Double.valueOf(parts.group(3)));
            curtailment.setHighestMs(parts.group(4) == null ? null : Double.valueOf(parts.group(4)));
            if (isValid(Snapshots.of(curtailment))) {
                return curtailment;
            }
        }
        throw new InputException(
                "'" + text
                        + "' is no curtailment; write degrees from 0 to 360 as 250-290, or with a range of m/s as 250-290@4-12");
    }

    private static String text(CurtailmentData curtailment) {
        String speeds = DoubleStream.of(curtailment.lowestMs(), curtailment.highestMs())
                .mapToObj(speedMs -> speedMs == 0 || Double.isInfinite(speedMs) ? "" : Text.plain(speedMs))
                .collect(Collectors.joining("-", "@", ""));
        return Text.plain(curtailment.fromDeg()) + "-" + Text.plain(curtailment.toDeg())
                + (speeds.equals("@-") ? "" : speeds);
    }
}
