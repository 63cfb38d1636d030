package org.cierzo.core.extensions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ExtensionData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.text.Text;
import org.cierzo.model.Element;
import org.cierzo.model.Extension;
import org.cierzo.model.MissingExtension;
import org.cierzo.model.Numbers;
import org.cierzo.model.Park;
import org.cierzo.model.ParkPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds, makes and copies the extensions of a park. A park has at most one of each namespace. */
public final class Extensions {
    private Extensions() {}

    public static Optional<Contribution<ParkExtension<?>>> installed(String namespace) {
        return Lists.find(
                Catalog.installed().all(ParkExtension.POINT),
                contribution -> contribution.attribute("namespace").equals(namespace));
    }

    public static String namespace(Extension extension) {
        return extension instanceof MissingExtension missing
                ? missing.getNamespace()
                : extension.eClass().getEPackage().getNsURI();
    }

    /** Of the format that the installed bundle writes. */
    public static int version(Contribution<ParkExtension<?>> contribution) {
        return (int) Text.parse(contribution.attribute("version")).orElse(1);
    }

    public static EClass type(Contribution<ParkExtension<?>> contribution) {
        return contribution.guard(() -> contribution.create(Map.of()).type());
    }

    /** One whose last element has been deleted is not saved, so that the park is of format 1 again. */
    public static boolean isEmpty(Extension extension) {
        return extension.eClass().getEAllStructuralFeatures().stream()
                .noneMatch(feature -> feature != ParkPackage.Literals.EXTENSION__VERSION && extension.eIsSet(feature));
    }

    /** The park's extension of a type, which is added if there is none. */
    public static Extension of(Park park, EClass type) {
        return Lists.find(park.getExtensions(), type::isInstance).orElseGet(() -> {
            Extension added = (Extension) EcoreUtil.create(type);
            park.getExtensions().add(added);
            return added;
        });
    }

    /** Puts an element of another bundle into the first list of that bundle's extension that takes it. Returns false if none does. */
    @SuppressWarnings("unchecked") // The list's type has been checked against the element.
    public static boolean add(Park park, Element element) {
        Optional<EClass> holder =
                installed(element.eClass().getEPackage().getNsURI()).map(Extensions::type);
        Optional<EReference> list = holder.stream()
                .flatMap(type -> type.getEAllContainments().stream())
                .filter(reference -> reference.isMany() && reference.getEType().isInstance(element))
                .findFirst();
        return list.isPresent() && ((List<Element>) of(park, holder.get()).eGet(list.get())).add(element);
    }

    /** Those of a park that bear on something. One without its bundle may bear on anything. */
    public static List<ExtensionData> affecting(ParkSnapshot park, Effect effect, Catalog catalog) {
        return Lists.filter(
                park.extensions(),
                extension -> catalog.all(ParkExtension.POINT).stream()
                        .noneMatch(each -> each.id().equals(extension.id())
                                && !each.affects().contains(effect)));
    }

    public static List<ExtensionData> snapshots(Park park) {
        return park.getExtensions().stream()
                .filter(extension -> !isEmpty(extension))
                .map(extension -> installed(namespace(extension))
                        .map(contribution -> snapshot(extension, contribution))
                        .orElseGet(() -> new ExtensionData(namespace(extension), Optional.empty(), List.of())))
                .sorted(Comparator.comparing(ExtensionData::id))
                .toList();
    }

    private static ExtensionData snapshot(Extension extension, Contribution<ParkExtension<?>> contribution) {
        List<ExtensionData.Flaw> flaws = new ArrayList<>();
        if (extension instanceof MissingExtension) {
            flaws.add(new ExtensionData.Flaw(
                    "The plug-in " + contribution.pluginId()
                            + " was installed after this park was opened; open the park again",
                    List.of()));
            return new ExtensionData(contribution.id(), Optional.empty(), flaws);
        }
        EcoreUtil.<EObject>getAllContents(List.of(extension)).forEachRemaining(object -> check(object, flaws));
        Optional<Record> content = Optional.empty();
        try {
            content = Optional.of(contribution.guard(() -> snapshot(contribution.create(Map.of()), extension)));
        } catch (InputException | ContributionException e) {
            flaws.add(new ExtensionData.Flaw(Text.capitalised(e.getMessage()), List.of()));
        }
        return new ExtensionData(contribution.id(), content, List.copyOf(flaws));
    }

    @SuppressWarnings("unchecked") // A namespace has one class of extension.
    private static <E extends Extension> Record snapshot(ParkExtension<E> reader, Extension extension) {
        return Objects.requireNonNull(reader.snapshot((E) extension), "its snapshot is null");
    }

    private static void check(EObject object, List<ExtensionData.Flaw> flaws) {
        if (object instanceof Numbers numbers && numbers.getValues() == null) {
            flaws.add(new ExtensionData.Flaw(Parks.loss(numbers), List.of()));
        }
        Fields.outOfRange(object).forEach(clause -> {
            EObject owner = object;
            while (!(owner instanceof Element || owner instanceof Extension)) {
                owner = owner.eContainer();
            }
            String where = "In the " + Text.words(owner.eClass().getName());
            flaws.add(
                    owner instanceof Element element
                            ? new ExtensionData.Flaw(
                                    where + " '" + Parks.label(element) + "', " + clause,
                                    Stream.ofNullable(element.getId()).toList())
                            : new ExtensionData.Flaw(where + ", " + clause, List.of()));
        });
    }
}
