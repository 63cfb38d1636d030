package org.cierzo.core.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.wake.WakeModel;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** Every contribution and option that is installed. A faulty declaration is set aside and harms no other. */
public final class Catalog {

    private static final String NAMESPACE = "org.cierzo.core";
    private static final Pattern BUILT_IN = Pattern.compile("org\\.cierzo\\.[a-z]+");
    private static final String DEFAULT_WAKE_MODEL = "jensen";
    private static final String DEFAULT_OPTIMIZER = "annealing";

    private static Catalog current;

    /** The plug-ins that searches use now, once for each search. */
    private static final List<String> HELD = new CopyOnWriteArrayList<>();

    private final boolean hasStrangers;
    private final Map<ExtensionPoint<?>, List<Contribution<?>>> contributions = new HashMap<>();
    private final List<String> rejections = new ArrayList<>();
    private final List<Option> parkOptions = sharedOptions("park");

    private Catalog() {
        ExtensionPoint.ALL.forEach(this::read);
        hasStrangers = !all().stream().allMatch(Contribution::isBuiltIn);
    }

    public static synchronized Catalog installed() {
        if (current == null) {
            current = new Catalog();
        }
        return current;
    }

    /** Call it when a plug-in has come or gone. */
    public static synchronized void reload() {
        current = null;
    }

    /** Of every extension point. */
    public List<Contribution<?>> all() {
        return ExtensionPoint.ALL.stream()
                .flatMap(point -> contributions.get(point).stream())
                .toList();
    }

    /** Runs work so that a plug-in that hangs in it gives a {@link ContributionException}. */
    public <R> R patiently(Supplier<R> work) {
        return hasStrangers ? Watchdog.abandonable(work) : work.get();
    }

    /** Runs searches, and keeps the plug-ins that their settings call for from being removed or replaced meanwhile. */
    public <R> R holding(List<Map<String, String>> settings, Supplier<R> search) {
        List<String> wakeModels = settings.stream().map(Catalog::wakeModelId).toList();
        List<String> optimizers = settings.stream().map(Catalog::optimizerId).toList();
        List<String> used = all().stream()
                .filter(each -> each.point() == ExtensionPoint.COST_EVALUATORS
                        || each.point() == ExtensionPoint.WAKE_MODELS && wakeModels.contains(each.id())
                        || each.point() == ExtensionPoint.OPTIMIZERS && optimizers.contains(each.id()))
                .filter(each -> !each.isBuiltIn())
                .map(Contribution::pluginId)
                .toList();
        HELD.addAll(used);
        try {
            return search.get();
        } finally {
            used.forEach(HELD::remove);
        }
    }

    public static boolean isHeld(String pluginId) {
        return HELD.contains(pluginId);
    }

    /** Sorted by id. */
    @SuppressWarnings("unchecked") // Each list was filled for its own key.
    public <T> List<Contribution<T>> all(ExtensionPoint<T> point) {
        return contributions.get(point).stream().map(c -> (Contribution<T>) c).toList();
    }

    /** Throws an {@link InputException} that lists the installed ids if this one is not among them. */
    public <T> Contribution<T> find(ExtensionPoint<T> point, String id) {
        return all(point).stream()
                .filter(contribution -> contribution.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("the " + point.noun() + " '" + id
                        + "' is not installed; there are: "
                        + all(point).stream().map(Contribution::id).collect(Collectors.joining(", "))));
    }

    public static String wakeModelId(Map<String, String> settings) {
        return settings.getOrDefault(Keys.WAKE_MODEL, DEFAULT_WAKE_MODEL);
    }

    public static String optimizerId(Map<String, String> settings) {
        return settings.getOrDefault(Keys.OPTIMIZER, DEFAULT_OPTIMIZER);
    }

    public Contribution<WakeModel> wakeModel(Map<String, String> settings) {
        return find(ExtensionPoint.WAKE_MODELS, wakeModelId(settings));
    }

    public Contribution<Optimizer> optimizer(Map<String, String> settings) {
        return find(ExtensionPoint.OPTIMIZERS, optimizerId(settings));
    }

    /** The options that belong to the park and to no contribution. */
    public List<Option> parkOptions() {
        return parkOptions;
    }

    /** Those of a hybrid plant. */
    public List<Option> plantOptions() {
        return sharedOptions("plant");
    }

    /** The park's options, with each family replaced by the members that the settings name. */
    public List<Option> parkOptions(Map<String, String> given) {
        List<String> undeclared = given.keySet().stream()
                .filter(key ->
                        parkOptions.stream().noneMatch(option -> option.id().equals(key)))
                .sorted()
                .toList();
        return parkOptions.stream()
                .flatMap(option -> option.isFamily()
                        ? undeclared.stream().flatMap(key -> option.forKey(key).stream())
                        : Stream.of(option))
                .toList();
    }

    public Settings parkSettings(Map<String, String> given) {
        return Contribution.resolve(parkOptions(given), given);
    }

    /** The options of the park and of every contribution. Two contributions may declare the same id. */
    public Stream<Option> allOptions() {
        return Stream.concat(
                parkOptions.stream(), all().stream().flatMap(contribution -> contribution.options().stream()));
    }

    /** One line for each declaration that was set aside. */
    public List<String> rejections() {
        return List.copyOf(rejections);
    }

    public static boolean isBuiltIn(String pluginId) {
        return BUILT_IN.matcher(pluginId).matches();
    }

    private <T> void read(ExtensionPoint<T> point) {
        List<Option> shared = sharedOptions(point.id());
        List<Contribution<?>> found = new ArrayList<>();
        IConfigurationElement[] elements =
                Platform.getExtensionRegistry().getConfigurationElementsFor(NAMESPACE, point.id());
        // Built-ins go first, so that no plug-in can take over an id whose results users rely on.
        Arrays.sort(
                elements,
                Comparator.comparing((IConfigurationElement e) -> !isBuiltIn(plugin(e)))
                        .thenComparing(Catalog::plugin));
        for (IConfigurationElement element : elements) {
            try {
                Contribution<T> contribution = new Contribution<>(point, element, shared);
                Optional<Contribution<?>> rival = found.stream()
                        .filter(other -> other.id().equals(contribution.id()))
                        .findFirst();
                if (rival.isPresent()) {
                    throw new InputException(rival.get().pluginId() + " already has that id");
                }
                found.add(contribution);
            } catch (InputException e) {
                rejections.add("The " + point.noun() + " '" + Declarations.optional(element, "id") + "' of plug-in "
                        + plugin(element) + " is ignored: " + e.getMessage());
            }
        }
        found.sort(Comparator.comparing(Contribution::id));
        contributions.put(point, found);
    }

    private static List<Option> sharedOptions(String owner) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(NAMESPACE, "sharedOptions"))
                .filter(group -> plugin(group).equals(NAMESPACE) && owner.equals(group.getAttribute("of")))
                .flatMap(group -> Declarations.options(group, List.of()).stream())
                .toList();
    }

    private static String plugin(IConfigurationElement element) {
        return element.getContributor().getName();
    }
}
