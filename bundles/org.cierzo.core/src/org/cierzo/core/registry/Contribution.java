package org.cierzo.core.registry;

import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Watchdog;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** What a plug-in declares. Its class is loaded only when an instance is asked for. */
public final class Contribution<T> {

    /** A large file takes long, and is read in one call. */
    private static final int FILE_PATIENCES = 15;

    private final ExtensionPoint<T> point;
    private final String description;
    private final List<String> fileExtensions;
    private final String id;
    private final String name;
    private final String className;
    private final double priority;
    private final List<Option> options;
    private final Set<Effect> affects;
    private final Map<String, String> attributes = new HashMap<>();
    private final Bundle bundle;
    private final boolean builtIn;

    /** Each further call would take another core for good. */
    private volatile boolean hasHung;

    Contribution(ExtensionPoint<T> point, IConfigurationElement element, List<Option> sharedOptions) {
        this.point = point;
        description = Declarations.optional(element, "description");
        fileExtensions = Declarations.list(element, "extensions");
        id = Declarations.required(element, "id");
        name = Declarations.required(element, "name");
        className = Declarations.required(element, "class");
        priority = Declarations.number(element, "priority").orElse(0);
        affects = Declarations.affects(element, point.affects());
        options = Declarations.options(element, affects, sharedOptions);
        Stream.of(element.getAttributeNames()).forEach(key -> attributes.put(key, Declarations.optional(element, key)));
        bundle = Platform.getBundle(element.getContributor().getName());
        builtIn = Catalog.isBuiltIn(pluginId());
    }

    public String id() {
        return id;
    }

    public ExtensionPoint<T> point() {
        return point;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public String pluginId() {
        return bundle.getSymbolicName();
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    public String pluginVersion() {
        return bundle.getVersion().toString();
    }

    public List<Option> options() {
        return options;
    }

    public Set<Effect> affects() {
        return affects;
    }

    /** One that only its own point has. Empty if the declaration lacks it. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** Of an importer or exporter: the endings of its files, without the dot. */
    public List<String> fileExtensions() {
        return fileExtensions;
    }

    /** Of an importer or a cost evaluator: the higher, the sooner it is asked. */
    public double priority() {
        return priority;
    }

    /** Picks this contribution's values out of a park's settings, checks them and fills in the defaults. */
    public Settings settings(Map<String, String> given) {
        return resolve(options, given);
    }

    public T create(Map<String, String> given) {
        return create(settings(given));
    }

    /** For a point whose contributions read the park's settings, and have no options of their own. */
    @SuppressWarnings("unchecked") // The point's class is that of T, without its type arguments.
    public T create(Settings settings) {
        return guard(() -> {
            try {
                Class<?> type = bundle.loadClass(className).asSubclass(point.type());
                try {
                    return (T) type.getConstructor(Settings.class).newInstance(settings);
                } catch (NoSuchMethodException takesNoSettings) {
                    return (T) type.getConstructor().newInstance();
                }
            } catch (InvocationTargetException e) {
                throw e.getCause() instanceof InputException refusal ? refusal : failure(e.getCause());
            } catch (ReflectiveOperationException e) {
                throw failure(e);
            }
        });
    }

    /** Runs code that calls into the contribution, so that whatever goes wrong there carries its name. */
    public <R> R guard(Supplier<R> call) {
        boolean ofFiles = point == ExtensionPoint.IMPORTERS || point == ExtensionPoint.EXPORTERS;
        return guard(call, ofFiles ? () -> FILE_PATIENCES : () -> 1);
    }

    /** @param patiences as for {@link Watchdog#watch} */
    public <R> R guard(Supplier<R> call, DoubleSupplier patiences) {
        try {
            return watch(call, patiences);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw blame(e);
        }
    }

    /** For Cierzo's own loops over the contribution. A hang is noticed, but each call into it must {@link #blame} by itself. */
    public <R> R watch(Supplier<R> loop) {
        return watch(loop, () -> 1);
    }

    private <R> R watch(Supplier<R> call, DoubleSupplier patiences) {
        if (hasHung) {
            throw hang();
        }
        return builtIn ? call.get() : Watchdog.watch(call, patiences, this::hang);
    }

    /** What to throw in the place of what the contribution has thrown. */
    public RuntimeException blame(Throwable thrown) {
        return thrown instanceof InputException
                        || thrown instanceof ContributionException
                        || thrown instanceof OperationCanceledException
                ? (RuntimeException) thrown
                : failure(thrown);
    }

    /** For an answer that cannot be right, as in "returned NaN". */
    public ContributionException fault(String whatItDid) {
        return new ContributionException(title() + " " + whatItDid, null);
    }

    /** Picks the values of some options out of those given, checks them and fills in the defaults. */
    public static Settings resolve(List<Option> options, Map<String, String> given) {
        Map<String, String> values = new HashMap<>();
        for (Option option : options) {
            Optional<String> checked =
                    Optional.ofNullable(given.get(option.id())).map(option::check);
            checked.or(option::defaultValue).ifPresent(value -> values.put(option.id(), value));
        }
        return new Settings(values);
    }

    private ContributionException hang() {
        hasHung = true;
        return fault("does not return, and is given up. If it is only slow, allow it more than " + Watchdog.PATIENCE_S
                + " s with CIERZO_JAVA_OPTS=-Dcierzo.patience=SECONDS");
    }

    private ContributionException failure(Throwable cause) {
        if (cause instanceof UnsupportedClassVersionError) {
            return fault("is built for a newer Java than this one, "
                    + Runtime.version().feature());
        }
        return new ContributionException(title() + " failed: " + cause, cause);
    }

    private String title() {
        return "the " + point.noun() + " '" + id + "' of plug-in " + pluginId();
    }
}
