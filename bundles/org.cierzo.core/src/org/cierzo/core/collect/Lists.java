package org.cierzo.core.collect;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stream pipelines of one step. Results keep the order of their source, and cannot be changed. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> mapper) {
        return items.stream().<R>map(mapper).toList();
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, ? extends Collection<R>> mapper) {
        return items.stream().flatMap(item -> mapper.apply(item).stream()).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T> Optional<T> find(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).findFirst();
    }

    public static <T> int count(Collection<T> items, Predicate<? super T> test) {
        return (int) items.stream().filter(test).count();
    }

    public static <T> List<T> sorted(Collection<T> items, Comparator<? super T> order) {
        return items.stream().sorted(order).toList();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** The items of the indices from 0 up to the size. */
    public static <T> List<T> generate(int size, IntFunction<? extends T> item) {
        return IntStream.range(0, size).<T>mapToObj(item).toList();
    }

    /** In the order of the keys. */
    public static <T, K> SortedMap<K, List<T>> sortedGroups(Collection<T> items, Function<? super T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Compensated, as a stream's sum is. */
    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).sum();
    }

    /** NaN if there are no items. */
    public static <T> double mean(Collection<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** Zero if there are no items. */
    public static <T> double max(Collection<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).max().orElse(0);
    }

    public static <T> String join(Collection<T> items, Function<? super T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
