package org.cierzo.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.cierzo.core.registry.Overrides;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static final Map<String, String> STORED =
            Map.of("wake.model", "jensen", "wake.k", "0.075", "layout.spacing", "300");

    @Test
    void anotherWakeModelDoesNotInheritTheOldOnesValues() {
        assertEquals(Map.of("wake.model", "bastankhah", "layout.spacing", "300"), merge("wake.model", "bastankhah"));
        assertEquals(STORED, merge("wake.model", "jensen"));
    }

    @Test
    void anEmptyValueRestoresTheDefault() {
        assertEquals(Map.of("wake.model", "jensen", "layout.spacing", "300"), merge("wake.k", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wake.k | NaN | a number from 0 to 1",
                "wake.k | -0.1 | a number from 0 to 1",
                "wake.k | 1f | a number from 0 to 1",
                "wake.rotor | tip | one of hub, mean",
                "wake.mirror | 1 | true or false",
                "annealing.chains | 2.5 | a whole number",
                "wake.kk | 1 | wake.growth, wake.k,",
                "wake.model | nope | there are: bastankhah,"
            })
    void aBadValueIsRefusedWithWhatIsAllowed(String key, String value, String advice) {
        Checks.assertRefused(() -> merge(key, value), advice);
    }

    @Test
    void noBuiltInDeclarationIsSetAside() {
        assertEquals(List.of(), TestParks.CATALOG.rejections());
    }

    private static Map<String, String> merge(String key, String value) {
        return Overrides.merge(TestParks.CATALOG, STORED, Map.of(key, value));
    }
}
