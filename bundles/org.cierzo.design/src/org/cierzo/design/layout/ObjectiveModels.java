package org.cierzo.design.layout;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Overrides;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.energy.EnergyModel;

/** The energy models that an objective needs, and how it makes one value of theirs. */
record ObjectiveModels(Objective objective, List<EnergyModel> models) {

    static ObjectiveModels of(ParkSnapshot park, Objective objective, Catalog catalog) {
        List<String> ids =
                switch (objective) {
                    case AEP, NPV, LCOE -> List.of(Catalog.wakeModelId(park.settings()));
                    case GROSS -> List.of("none");
                    case MEAN, WORST -> {
                        Settings search = catalog.optimizer(park.settings()).settings(park.settings());
                        Stream<String> listed =
                                Stream.of(search.text(DesignKeys.MODELS).split("[, ]+"));
                        yield listed.filter(id -> !id.isEmpty()).distinct().toList();
                    }
                };
        if (ids.isEmpty()) {
            throw new InputException(DesignKeys.MODELS + " names no wake model");
        }
        Function<String, EnergyModel> model = id ->
                new EnergyModel(park.withSettings(Overrides.withWakeModel(catalog, park.settings(), id)), catalog);
        return new ObjectiveModels(objective, Lists.map(ids, model));
    }

    /** Each part belongs to one of the models. */
    <T> double blend(List<T> parts, ToDoubleFunction<T> mwh) {
        if (parts.size() == 1) {
            return mwh.applyAsDouble(parts.get(0));
        }
        DoubleStream values = parts.stream().mapToDouble(mwh);
        return (objective == Objective.WORST ? values.min() : values.average()).orElseThrow();
    }
}
