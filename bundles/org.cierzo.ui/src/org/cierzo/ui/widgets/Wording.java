package org.cierzo.ui.widgets;

import java.util.Map;
import org.cierzo.core.text.Text;

/** Adapts messages that were worded for the command line. */
public final class Wording {
    private static final Map<String, String> CONTROL_OF_FLAG = Map.ofEntries(
            Map.entry("--type NAME", "“Turbine type”"),
            Map.entry("--update", "“Update”"),
            Map.entry("with --replace", "with “Replace”"),
            Map.entry("--diameter", "“Rotor diameter”"),
            Map.entry("--capacity", "“Capacity”"),
            Map.entry("--hub-height", "“Hub height”"),
            Map.entry("add --replace", "tick “Replace”"),
            Map.entry("; --replace", "; “Replace”"),
            Map.entry("with --as", "with “Read as” set to"),
            Map.entry("; --as", "; “Read as”"),
            Map.entry("--set import.decimal=", "“Decimal mark” = "),
            Map.entry("--set import.dates=", "“Dates” = "),
            Map.entry("with: cierzo import --crs EPSG:N --into PARK", "under the park's Properties"),
            Map.entry("with --crs EPSG:N", "under “Coordinate system”"),
            Map.entry("--crs states", "“Coordinate system” states"),
            Map.entry("--set import.one-mast=true", "“Winds are of one mast”"),
            Map.entry("--set import.sheet=NAME", "“Sheet”"),
            Map.entry("import.setback", "“Setback”"),
            Map.entry("import.cell", "“Cell size”"),
            Map.entry("import.height", "“Height”"),
            Map.entry("import.roughness", "“Roughness length”"));

    private Wording() {}

    /** Names controls instead of flags. */
    public static String forWorkbench(String message) {
        String text = message.replaceAll("--set import\\.titles=,+-", "“Holds” = leave out")
                .replaceAll("--set import\\.titles=,*", "“Holds” = ");
        for (Map.Entry<String, String> entry : CONTROL_OF_FLAG.entrySet()) {
            text = text.replace(entry.getKey(), entry.getValue());
        }
        return text.startsWith("x:") || text.startsWith("y:") ? text : Text.capitalised(text);
    }
}
