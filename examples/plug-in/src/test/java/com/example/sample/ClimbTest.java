package com.example.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cierzo.core.Settings;
import org.cierzo.core.search.SearchProblem;
import org.junit.jupiter.api.Test;

class ClimbTest {
    @Test
    void aChangeMovesOneVariableWithinItsRange() {
        Climb climb = new Climb(new Settings(Map.of("sample.step", "1")));
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double[] child = climb.changed(
                    new double[] {5, 5, 5}, Collections.nCopies(3, new SearchProblem.Variable(0, 10)), random);
            assertEquals(1, DoubleStream.of(child).filter(value -> value != 5).count());
            assertTrue(DoubleStream.of(child).allMatch(value -> value >= 0 && value <= 10));
        }
    }
}
