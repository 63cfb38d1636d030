package org.cierzo.energy.solver;

import java.util.Map;
import java.util.Optional;
import org.cierzo.core.Settings;
import org.cierzo.core.math.AddedTurbulence;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.kernels.Superposition;

/** A wake model together with the choices that belong to the solver. */
public record WakeSetup(
        Contribution<WakeModel> contribution,
        WakeModel model,
        boolean rotorMean,
        Superposition superposition,
        boolean mirror,
        double ambientTurbulence,
        Optional<AddedTurbulence> addedTurbulence,
        double greatestThrust,
        Kernels kernels) {

    public static WakeSetup of(Map<String, String> parkSettings, Catalog catalog) {
        Contribution<WakeModel> contribution = catalog.wakeModel(parkSettings);
        Settings settings = contribution.settings(parkSettings);
        return new WakeSetup(
                contribution,
                contribution.create(parkSettings),
                settings.text(WakeKeys.ROTOR).equals("mean"),
                Text.constant(Superposition.class, settings.text(WakeKeys.SUPERPOSITION)),
                settings.flag(WakeKeys.MIRROR),
                catalog.parkSettings(parkSettings).number(Keys.TURBULENCE),
                Optional.of(settings.text(WakeKeys.ADDED_TURBULENCE))
                        .filter(id -> !id.equals("none"))
                        .map(id -> Text.constant(AddedTurbulence.class, id)),
                settings.optionalNumber(WakeKeys.MAX_THRUST).orElse(Double.POSITIVE_INFINITY),
                Kernels.fastest());
    }
}
