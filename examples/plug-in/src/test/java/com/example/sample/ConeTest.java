package com.example.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.cierzo.core.Settings;
import org.cierzo.core.wake.Rotor;
import org.junit.jupiter.api.Test;

class ConeTest {
    private record Source(
            double diameterM, double hubHeightM, double roughnessM, double thrustCoefficient, double turbulence)
            implements Rotor {}

    /** After 800 m the wake is twice as wide, so half the speed at the rotor is an eighth there. */
    @Test
    void theDeficitThinsWithTheArea() {
        Cone cone = new Cone(new Settings(Map.of("wake.k", "0.05")));
        Rotor rotor = new Source(80, 70, 0.03, 0.75, 0.1);
        assertEquals(0.125, cone.deficit(rotor, 800, 79), 1e-12);
        assertEquals(0, cone.deficit(rotor, 800, 81));
    }
}
