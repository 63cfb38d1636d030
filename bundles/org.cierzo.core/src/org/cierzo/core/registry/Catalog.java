package org.cierzo.core.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.wake.WakeModel;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;

/** Every contribution and option that is installed. A faulty declaration is set aside and harms no other. */
public final class Catalog {

    private static final Pattern BUILT_IN = Pattern.compile("org\\.cierzo\\.(ui\\.)?[a-z]+");
    private static final String DEFAULT_WAKE_MODEL = "jensen";
    private static final String DEFAULT_OPTIMIZER = "annealing";

    private static Catalog current;

    /** The plug-ins that searches use now, once for each search. */
    private static final List<String> HELD = new CopyOnWriteArrayList<>();

    private final List<String> rejections = new CopyOnWriteArrayList<>();
    private final Map<ExtensionPoint<?>, List<Contribution<?>>> contributions = new ConcurrentHashMap<>();
    private final List<OptionGroup> groups = readGroups();
    private final List<Option> parkOptions = sharedOptions("park");
    /** The third parties' plug-ins that contribute to a point that is not released. Any search may call them. */
    private final List<String> extenders = readExtenders();

    private final boolean hasThirdParties;

    private Catalog() {
        ExtensionPoint.ALL.forEach(this::all);
        hasThirdParties = !extenders.isEmpty() || !all().stream().allMatch(Contribution::isBuiltIn);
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

    /** Of the released points. */
    public List<Contribution<?>> all() {
        return ExtensionPoint.ALL.stream()
                .flatMap(point -> contributions.get(point).stream())
                .toList();
    }

    /** Runs work so that a plug-in that hangs in it gives a {@link ContributionException}. */
    public <R> R patiently(Supplier<R> work) {
        return hasThirdParties ? Watchdog.abandonable(work) : work.get();
    }

    /** Runs searches, and keeps the plug-ins that their settings call for from being removed or replaced meanwhile. */
    public <R> R holding(List<Map<String, String>> settings, Supplier<R> search) {
        List<String> wakeModels = Lists.map(settings, Catalog::wakeModelId);
        List<String> optimizers = Lists.map(settings, Catalog::optimizerId);
        Stream<String> ofReleasedPoints = all().stream()
                .filter(each -> each.point() == ExtensionPoint.COST_EVALUATORS
                        || each.point() == ExtensionPoint.WAKE_MODELS && wakeModels.contains(each.id())
                        || each.point() == ExtensionPoint.OPTIMIZERS && optimizers.contains(each.id()))
                .filter(each -> !each.isBuiltIn())
                .map(Contribution::pluginId);
        List<String> used = Stream.concat(ofReleasedPoints, extenders.stream()).toList();

        HELD.addAll(used);
        try {
            return search.get();
        } finally {
            used.forEach(HELD::remove);
        }
    }

    /** Whether a third party's plug-in contributes to a point that is not released. */
    public boolean isExtendedBy(String pluginId) {
        return extenders.contains(pluginId);
    }

    public static boolean isHeld(String pluginId) {
        return HELD.contains(pluginId);
    }

    /** Sorted by id. */
    @SuppressWarnings("unchecked") // Each list was filled for its own key.
    public <T> List<Contribution<T>> all(ExtensionPoint<T> point) {
        return Lists.map(contributions.computeIfAbsent(point, this::read), c -> (Contribution<T>) c);
    }

    /** The highest priority first, and then by id. */
    public <T> List<Contribution<T>> byPriority(ExtensionPoint<T> point) {
        return Lists.sorted(all(point), Comparator.comparingDouble(each -> -each.priority()));
    }

    /** The endings of the files that the importers, or the exporters, take. */
    public List<String> fileExtensions(ExtensionPoint<?> point) {
        return all(point).stream()
                .flatMap(each -> each.fileExtensions().stream())
                .distinct()
                .toList();
    }

    /** Throws an {@link InputException} that lists the installed ids if this one is not among them. */
    public <T> Contribution<T> find(ExtensionPoint<T> point, String id) {
        return Lists.find(all(point), contribution -> contribution.id().equals(id))
                .orElseThrow(() -> new InputException("the " + point.noun() + " '" + id
                        + "' is not installed; there are: "
                        + Lists.join(all(point), Contribution::id, ", ")));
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
        return groups("park").flatMap(group -> group.options(given).stream()).toList();
    }

    /** The groups that a section of the workbench's forms shows, in their order. */
    public List<OptionGroup> groupsOfSection(String section) {
        return Lists.filter(groups, group -> group.section().equals(section));
    }

    /** Of a park, a plant or an extension point, in their order. */
    public Stream<OptionGroup> groups(String owner) {
        return groups.stream().filter(group -> group.owner().equals(owner));
    }

    public Settings parkSettings(Map<String, String> given) {
        return Contribution.resolve(parkOptions(given), given);
    }

    /** The checked values, defaults included, of the park's options that bear on something. */
    public Map<String, String> parkSettings(Map<String, String> given, Effect effect) {
        List<Option> bearing = new ArrayList<>(parkOptions(given));
        bearing.removeIf(option -> !option.affects().contains(effect));
        return Contribution.resolve(bearing, given).values();
    }

    /** The options of the park and of every contribution. Two contributions may declare the same id. */
    public Stream<Option> allOptions() {
        return Stream.concat(
                parkOptions.stream(), all().stream().flatMap(contribution -> contribution.options().stream()));
    }

    /** The first of any group or contribution that has an id or a flag. */
    Optional<Option> option(String idOrFlag) {
        return Stream.concat(allOptions(), groups.stream().flatMap(group -> group.options().stream()))
                .filter(option -> option.id().equals(idOrFlag) || option.flag().equals(Optional.of(idOrFlag)))
                .findFirst();
    }

    /** One line for each declaration that was set aside. */
    public List<String> rejections() {
        return List.copyOf(rejections);
    }

    public static boolean isBuiltIn(String pluginId) {
        return BUILT_IN.matcher(pluginId).matches();
    }

    private <T> List<Contribution<?>> read(ExtensionPoint<T> point) {
        List<Option> shared = sharedOptions(point.id());
        Map<String, Contribution<?>> found = new TreeMap<>();
        read(point.bundle(), point.id(), point.noun(), element -> {
            Contribution<T> contribution = new Contribution<>(point, element, shared);
            Contribution<?> rival = found.putIfAbsent(contribution.id(), contribution);
            if (rival != null) {
                throw new InputException(rival.pluginId() + " already has that id");
            }
        });
        return List.copyOf(found.values());
    }

    /** The highest priority first. */
    private List<OptionGroup> readGroups() {
        Map<OptionGroup, Double> priorities = new LinkedHashMap<>();
        read(ExtensionPoint.CORE, "sharedOptions", "option group", element -> {
            // Options that do not say what they affect must not make unlike runs look comparable.
            var point = Lists.find(ExtensionPoint.ALL, each -> each.id().equals(element.getAttribute("of")));
            Set<Effect> affects = point.map(ExtensionPoint::affects).orElse(Set.of(Effect.values()));
            OptionGroup group = Declarations.group(element, affects);
            for (OptionGroup other : priorities.keySet()) {
                if (other.owner().equals(group.owner())
                        && group.options().stream().map(Option::id).anyMatch(other::has)) {
                    throw new InputException("the group '" + other.id() + "' already has one of its options");
                }
            }
            priorities.put(group, Declarations.number(element, "priority").orElse(0));
        });
        return Lists.sorted(priorities.keySet(), Comparator.comparingDouble(group -> -priorities.get(group)));
    }

    private void read(String bundle, String point, String noun, Consumer<IConfigurationElement> reader) {
        IConfigurationElement[] elements = Platform.getExtensionRegistry().getConfigurationElementsFor(bundle, point);
        // Built-ins go first, so that no plug-in can take over an id whose results users rely on.
        Comparator<IConfigurationElement> builtInFirst = Comparator.comparing(each -> !isBuiltIn(plugin(each)));
        Arrays.sort(elements, builtInFirst.thenComparing(Catalog::plugin));
        for (IConfigurationElement element : elements) {
            try {
                reader.accept(element);
            } catch (InputException e) {
                rejections.add("The " + noun + " '" + Declarations.optional(element, "id") + "' of plug-in "
                        + plugin(element) + " is ignored: " + e.getMessage());
            }
        }
    }

    private static List<String> readExtenders() {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        List<String> released = Lists.map(ExtensionPoint.ALL, ExtensionPoint::id);
        return Stream.of(registry.getNamespaces())
                .filter(Catalog::isBuiltIn)
                .flatMap(bundle -> Stream.of(registry.getExtensionPoints(bundle)))
                .filter(point -> !released.contains(point.getSimpleIdentifier()))
                .flatMap(point -> Stream.of(point.getExtensions()))
                .map(extension -> extension.getContributor().getName())
                .filter(plugin -> !isBuiltIn(plugin))
                .toList();
    }

    private List<Option> sharedOptions(String owner) {
        return groups(owner).flatMap(group -> group.options().stream()).toList();
    }

    private static String plugin(IConfigurationElement element) {
        return element.getContributor().getName();
    }
}
