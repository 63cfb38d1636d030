package org.cierzo.ui.widgets;

import java.util.Map;
import org.cierzo.core.support.Text;

/** Adapts messages that were worded for the command line. */
public final class Wording {
    private static final Map<String, String> CONTROL_OF_FLAG = Map.of(
            "--diameter",
            "“Rotor diameter”",
            "--capacity",
            "“Capacity”",
            "--hub-height",
            "“Hub height”",
            "add --replace",
            "tick “Replace”",
            "; --replace",
            "; “Replace”",
            "with --as",
            "with “Read as” set to",
            "--set import.decimal=",
            "“Decimal mark” = ");

    private Wording() {}

    /** Names controls instead of flags. */
    public static String forWorkbench(String message) {
        String text = message;
        for (Map.Entry<String, String> entry : CONTROL_OF_FLAG.entrySet()) {
            text = text.replace(entry.getKey(), entry.getValue());
        }
        return text.startsWith("x:") || text.startsWith("y:") ? text : Text.capitalised(text);
    }
}
