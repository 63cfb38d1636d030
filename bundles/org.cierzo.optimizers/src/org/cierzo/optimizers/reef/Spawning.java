package org.cierzo.optimizers.reef;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.search.Placement;
import org.cierzo.optimizers.population.Genes;
import org.cierzo.optimizers.population.Member;

/**
 * What the substrates of one generation work with. Several threads may share it.
 *
 * @param progress the share of the budget that is spent
 * @param triesEach the most single moves that one larva may try
 * @param tried counts those moves
 */
record Spawning(
        Genes genes,
        List<Member> corals,
        Optional<Placement> placement,
        double progress,
        long triesEach,
        LongAdder tried,
        BooleanSupplier stop) {
    double[] anyCoral(RandomGenerator random) {
        return corals.get(random.nextInt(corals.size())).genes();
    }
}
