package org.cierzo.io.internal.gis;

import java.time.Year;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.TurbineStatus;

/** Which shapes of a file count: those that the user picks, and those that a register has not struck off. */
final class Selection {
    static final String LAYER = "import.layer";
    static final String WHERE = "import.where";

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private final Set<String> layers;
    private final Optional<String> field;
    private final Set<String> values;
    private final Map<String, Integer> layersMet = new LinkedHashMap<>();
    private final Map<String, Integer> titlesMet = new LinkedHashMap<>();
    private final Map<String, Integer> valuesMet = new LinkedHashMap<>();

    Selection(Settings settings) {
        layers = listed(settings.values().getOrDefault(LAYER, ""));
        String[] sides = settings.values().getOrDefault(WHERE, "").split("=", 2);
        if (sides.length == 1 && !sides[0].isBlank()) {
            throw new InputException(WHERE + " needs a field and its values, as status=operating");
        }
        field = Optional.of(sides[0].strip()).filter(title -> !title.isEmpty());
        values = listed(sides[sides.length - 1]);
    }

    /** @param names of a layer and of those that hold it */
    boolean takesLayer(List<String> names) {
        names.stream().filter(name -> !name.isEmpty()).forEach(name -> layersMet.put(name, 1));
        return layers.isEmpty() || names.stream().anyMatch(name -> layers.contains(Text.lower(name.strip())));
    }

    boolean isByUser() {
        return field.isPresent() || !layers.isEmpty();
    }

    boolean isByField() {
        return field.isPresent();
    }

    boolean takes(Feature feature) {
        if (!takesLayer(feature.layer())) {
            return false;
        }
        if (field.isEmpty()) {
            return true;
        }
        feature.attributes().keySet().forEach(title -> titlesMet.put(title, 1));
        Optional<String> value = feature.attributes().entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase(field.get()))
                .map(each -> Attributes.text(each.getValue()))
                .findFirst();
        value.ifPresent(text -> valuesMet.merge(text, 1, Integer::sum));
        return value.filter(text -> values.contains(Text.lower(text))).isPresent();
    }

    /** What the user has asked for and the file lacks. */
    Optional<String> missing(boolean anyTaken) {
        Set<String> known = layersMet.keySet().stream()
                .map(name -> Text.lower(name.strip()))
                .collect(Collectors.toSet());
        Optional<String> layer = Lists.find(layers, name -> !known.contains(name))
                .map(name -> "it has no layer '" + name + "'; its layers are " + ShapeRemarks.listed(layersMet));
        return layer.or(() -> field.filter(any -> !anyTaken)
                .map(title -> valuesMet.isEmpty()
                        ? "it has no field '" + title + "'; its fields are " + ShapeRemarks.listed(titlesMet)
                        : "no shape has that value of '" + title + "'; there are " + ShapeRemarks.listed(valuesMet)));
    }

    /** A turbine that is gone casts no wake. Of other shapes, only the user knows what a status means. */
    boolean stands(Attributes attributes, boolean turbine, ShapeRemarks remarks) {
        Optional<String> removed = attributes
                .title(Field.REMOVED)
                .filter(title -> turbine && !isPickedBy(title))
                .filter(any -> isPast(attributes.text(Field.REMOVED).orElseThrow()));
        if (removed.isPresent()) {
            remarks.warn("turbines with a value in the field %s are left out, as taken down", removed.get());
            return false;
        }
        Optional<String> title = attributes.title(Field.STATUS).filter(name -> !isPickedBy(name));
        String status = attributes.text(Field.STATUS).orElse("");

        if (title.isEmpty() || TurbineStatus.isWorking(status) || TurbineStatus.isRegion(title.get(), status)) {
            return true;
        }
        boolean gone = turbine && TurbineStatus.isGone(status);
        remarks.warn(
                (turbine ? "turbines" : "shapes") + " whose '" + title.get() + "' is %s are "
                        + (gone ? "left out" : "read like all others") + "; --set " + WHERE + "=" + title.get()
                        + "=VALUE,VALUE picks by that field",
                status);
        return !gone;
    }

    /** A flag, or a date that is not of a year to come. */
    private static boolean isPast(String removal) {
        return !removal.matches("(?i)0|no?|nein|non|f(alse)?")
                && YEAR.matcher(removal)
                        .results()
                        .limit(1)
                        .noneMatch(year ->
                                Integer.parseInt(year.group()) > Year.now().getValue());
    }

    private boolean isPickedBy(String title) {
        return field.filter(title::equalsIgnoreCase).isPresent();
    }

    private static Set<String> listed(String text) {
        return Stream.of(text.split(","))
                .map(item -> Text.lower(item.strip()))
                .filter(item -> !item.isEmpty())
                .collect(Collectors.toSet());
    }
}
