package org.cierzo.io.internal;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.cierzo.core.text.Text;

/** What the status in a public register says of a turbine, in English, German, Spanish or French. */
public final class TurbineStatus {
    /** A turbine that is stopped for a while still stands. */
    private static final Pattern GONE =
            Pattern.compile("(?!vorub|vorueb|temp|not|tobe|nicht|zu).*(decommis|dismantl|removed"
                    + "|demolish|retired|cancel|abandon|refus|reject|rejet|withdrawn|stillgelegt|abgebaut|ckgebaut|abgelehnt"
                    + "|zur(u|ue)ckge|desmantel|denegad|demont|demantel|annul).*");

    private static final Pattern WORKING =
            Pattern.compile("operat(ing|ional|ive)|inoperation|active|existing|(as)?built"
                    + "|online|inservice|commissioned|(in)?betrieb|bestand|en(servicio|operacion|funcionamiento|explotacion)"
                    + "|operativo|en(service|fonctionnement|exploitation|production)|construite?");

    private TurbineStatus() {}

    /** Taken down, or never to be built. */
    public static boolean isGone(String status) {
        return GONE.matcher(plain(status)).matches();
    }

    public static boolean isWorking(String status) {
        return WORKING.matcher(plain(status)).matches();
    }

    /** In an American register, a state is a place. */
    public static boolean isRegion(String title, String status) {
        return title.equalsIgnoreCase("state") && status.matches("[A-Z]{2,3}");
    }

    private static String plain(String text) {
        return Text.lower(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("[^a-z0-9]", "");
    }
}
