package org.cierzo.network.cables.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The loop that both network GAs share: price, sort, breed, and stop on repeats. */
final class Evolution {
    /** An individual with its price. */
    record Ranked<T>(T genes, double priceM) {}

    private Evolution() {}

    /** @param breed makes the next generation from the last, which comes best first */
    static <T> T best(
            List<T> start,
            ToDoubleFunction<T> priceM,
            Function<List<Ranked<T>>, List<T>> breed,
            int generations,
            int mostRepeats,
            BooleanSupplier over) {
        List<T> population = start;
        double leastM = Double.POSITIVE_INFINITY;
        int repeats = 0;
        for (int generation = 0; ; generation++) {
            List<Ranked<T>> ranked = population.stream()
                    .map(genes -> new Ranked<>(genes, priceM.applyAsDouble(genes)))
                    .sorted(Comparator.comparingDouble(Ranked::priceM))
                    .toList();
            repeats = ranked.get(0).priceM() < leastM - 1e-9 ? 0 : repeats + 1;
            leastM = ranked.get(0).priceM();
            if (generation >= generations || repeats >= mostRepeats || over.getAsBoolean()) {
                return ranked.get(0).genes();
            }
            population = breed.apply(ranked);
        }
    }
}
