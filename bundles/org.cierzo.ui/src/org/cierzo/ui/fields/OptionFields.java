package org.cierzo.ui.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cierzo.core.extensions.Fields;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.cierzo.io.PastedTables;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields from declared options. */
public final class OptionFields {
    private OptionFields() {}

    /** The fields write a checked value under the option's id; the empty value restores the default. */
    public static <T> List<Field<T>> of(
            List<Option> options, Function<T, Map<String, String>> settings, BiConsumer<T, Map<String, String>> write) {
        return options.stream()
                .map(option -> new Field<T>(
                        look(option),
                        target -> show(
                                option,
                                Optional.ofNullable(settings.apply(target).get(option.id()))),
                        (target, text) -> write.accept(target, Map.of(option.id(), checked(option, text)))))
                .toList();
    }

    /** For an attribute that another bundle's Ecore package declares as a field. */
    static <T extends EObject> Field<T> of(EAttribute attribute) {
        Option option = Fields.option(attribute);
        EDataType type = attribute.getEAttributeType();
        return new Field<>(
                look(option),
                target -> show(
                        option,
                        Optional.ofNullable(target.eGet(attribute))
                                .map(value -> value instanceof Number number
                                        ? Text.plain(number.doubleValue())
                                        : EcoreUtil.convertToString(type, value))),
                (target, text) -> Optional.of(checked(option, text))
                        .filter(value -> !value.isEmpty())
                        .ifPresentOrElse(
                                value -> target.eSet(attribute, EcoreUtil.createFromString(type, value)),
                                () -> target.eUnset(attribute)));
    }

    private static Field.Look look(Option option) {
        Field.Kind kind =
                switch (option.type()) {
                    case BOOLEAN -> Field.Kind.FLAG;
                    case CHOICE -> Field.Kind.CHOICE;
                    case NUMBER, INTEGER -> Field.Kind.NUMBER;
                    case TEXT -> Field.Kind.TEXT;
                };
        String help = (option.help() + "\n" + option.id() + ": " + option.allowed()).strip();
        String hint = option.defaultValue().orElse("not set");
        return new Field.Look(option.label(), option.unit(), kind, option.choices(), hint, help);
    }

    /** A number that is left at its default shows that as a hint. */
    private static String show(Option option, Optional<String> stored) {
        return switch (option.type()) {
            case BOOLEAN ->
                stored.or(option::defaultValue)
                        .filter(Boolean::parseBoolean)
                        .map(on -> Field.YES)
                        .orElse("");
            case CHOICE -> stored.or(option::defaultValue).orElse("");
            case NUMBER, INTEGER, TEXT -> stored.orElse("");
        };
    }

    private static String checked(Option option, String text) {
        return switch (option.type()) {
            case BOOLEAN -> Boolean.toString(text.equals(Field.YES));
            case NUMBER, INTEGER -> text.isBlank() ? "" : option.check(Text.plain(PastedTables.number(text)));
            case CHOICE, TEXT -> text.isBlank() ? "" : option.check(text);
        };
    }
}
