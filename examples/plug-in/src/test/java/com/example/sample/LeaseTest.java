package com.example.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;
import org.junit.jupiter.api.Test;

class LeaseTest {
    /** For the test alone: a later release may give a basis more parts. */
    private final CostBasis basis =
            new CostBasis(null, List.of(), 5000, 0, Optional.empty(), Optional.empty(), List.of());

    @Test
    void theRentFollowsTheEnergy() {
        assertEquals(
                List.of(new CostItem("Land lease", 10_000, CostItem.Due.YEARLY)),
                new Lease(new Settings(Map.of("sample.lease", "2"))).price(basis));
    }

    @Test
    void unsetItChargesNothing() {
        assertEquals(List.of(), new Lease(new Settings(Map.of())).price(basis));
    }
}
