package org.cierzo.core.extensions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The attributes of an extension's classes that users edit. Each has an Ecore annotation {@value #ANNOTATION}, with the
 * details "label", "unit", "min", "max" and "help", all optional.
 */
public final class Fields {
    private static final String ANNOTATION = "urn:cierzo:field";

    private Fields() {}

    public static List<EAttribute> of(EClass type) {
        return Lists.filter(type.getEAllAttributes(), attribute -> attribute.getEAnnotation(ANNOTATION) != null);
    }

    /** Describes a field as forms need it. The id is the attribute's name. */
    public static Option option(EAttribute field) {
        UnaryOperator<String> detail = key -> Objects.toString(EcoreUtil.getAnnotation(field, ANNOTATION, key), "");
        String label = detail.apply("label");
        return new Option(
                field.getName(),
                label.isEmpty() ? Text.capitalised(Text.words(field.getName())) : label,
                type(field.getEAttributeType()),
                detail.apply("unit"),
                Optional.ofNullable(field.getDefaultValueLiteral()),
                Text.parse(detail.apply("min")),
                Text.parse(detail.apply("max")),
                field.getEType() instanceof EEnum choices
                        ? Lists.map(choices.getELiterals(), EEnumLiteral::getLiteral)
                        : List.of(),
                detail.apply("help"),
                Set.of(),
                Optional.empty());
    }

    /** For each number that is out of its range, a clause such as "Limit must be a number from 20 to 70, not 90". */
    static Stream<String> outOfRange(EObject object) {
        return of(object.eClass()).stream().flatMap(field -> {
            Option option = option(field);
            return (object.eGet(field) instanceof List<?> many ? many.stream() : Stream.ofNullable(object.eGet(field)))
                    .filter(value -> value instanceof Number && !option.accepts(value.toString()))
                    .map(value -> option.label() + " must be " + option.allowed() + ", not " + value);
        });
    }

    private static Option.Type type(EDataType type) {
        Class<?> values = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        if (type instanceof EEnum) {
            return Option.Type.CHOICE;
        } else if (values == Boolean.class) {
            return Option.Type.BOOLEAN;
        } else if (values == Integer.class) {
            return Option.Type.INTEGER;
        }
        return Number.class.isAssignableFrom(values) ? Option.Type.NUMBER : Option.Type.TEXT;
    }
}
