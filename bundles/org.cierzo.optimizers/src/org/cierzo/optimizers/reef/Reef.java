package org.cierzo.optimizers.reef;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cierzo.optimizers.population.Member;

/** Slots, each empty or with a coral. */
final class Reef {
    private final Member[] slots;
    private final int attempts;
    private final RandomGenerator random;

    Reef(int size, int attempts, RandomGenerator random, List<Member> founders) {
        this.attempts = attempts;
        this.random = random;
        slots = Arrays.copyOf(founders.toArray(Member[]::new), size);
    }

    List<Member> bestFirst() {
        return Stream.of(slots)
                .filter(Objects::nonNull)
                .sorted(Member.BEST_FIRST)
                .toList();
    }

    /** A larva takes an empty slot, or that of a worse coral. Returns false if it dies. */
    boolean settle(Member larva) {
        for (int attempt = 0; attempt < attempts && Double.isFinite(larva.value()); attempt++) {
            int slot = random.nextInt(slots.length);
            if (slots[slot] == null || slots[slot].value() < larva.value()) {
                slots[slot] = larva;
                return true;
            }
        }
        return false;
    }

    /** Each of a share of the worst dies by a chance. The best never does. */
    void depredate(double share, double chance) {
        List<Member> corals = bestFirst();
        for (Member coral :
                corals.subList(Math.max(1, corals.size() - (int) Math.round(share * corals.size())), corals.size())) {
            if (random.nextDouble() < chance) {
                Arrays.setAll(slots, slot -> slots[slot] == coral ? null : slots[slot]);
            }
        }
    }
}
