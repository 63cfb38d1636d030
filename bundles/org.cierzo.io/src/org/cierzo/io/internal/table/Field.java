package org.cierzo.io.internal.table;

import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cierzo.core.text.Text;

/**
 * One column of a table.
 *
 * @param index among the cells of a row; -1 if they were not kept
 * @param header absent if its title is not known
 */
public record Field(int index, String title, Optional<Header> header) {
    private static final Pattern MEANINGFUL = Pattern.compile(
            "(?<![a-z])(weight|freq|probab|count(?!ry|y)|hours|status|flag|qual|qc|qn|valid|availab|active|operat(?!or)|decomm|retire|exclu|unit(?!ed)|height|hub|hgt|densit|turbul|factor|scale|offset|multipl"
                    + "|stillleg|stillgel|faktor|peso|frecu|estado|calidad|altura|poids|etat|statut|hauteur|hors service)|status|gewicht|haufigk|hohe(?![a-z])");

    public boolean is(Column column) {
        return header.isPresent() && header.get().column() == column;
    }

    /** Of the sensor, if it is stated. */
    public OptionalDouble heightM() {
        return header.map(Header::heightM).orElse(OptionalDouble.empty());
    }

    public boolean statesUnit() {
        return header.filter(known -> known.factor().isPresent()).isPresent();
    }

    /** Whether the rest of the table may mean something else in its light. */
    boolean bearsOnMeaning() {
        return header.map(known -> known.column().bearsOnMeaning())
                .orElseGet(() -> MEANINGFUL
                        .matcher(Normalizer.normalize(Text.words(title), Normalizer.Form.NFKD)
                                .replaceAll("\\p{M}", ""))
                        .find());
    }

    boolean isCalled(String name) {
        return Header.squash(title).equals(Header.squash(name))
                || Header.squash(title.replaceFirst(" \\(.*", "")).equals(Header.squash(name));
    }
}
