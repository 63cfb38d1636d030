package org.cierzo.design.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.energy.surrogate.Surrogate;

/** One layout on the surrogates of several wake models, valued as a robust objective blends them. */
final class BlendedLayout implements Surrogate.Layout {

    private final ObjectiveModels models;
    private final List<Surrogate.Layout> layouts;
    private final List<Integer> indices;

    /** Under each model, without the lifted turbine. Which model is the worst depends on them. */
    private final double[] restMwh;

    BlendedLayout(ObjectiveModels models, List<Surrogate.Layout> layouts) {
        this.models = models;
        this.layouts = layouts;
        indices = IntStream.range(0, layouts.size()).boxed().toList();
        restMwh = Lists.doubles(layouts, Surrogate.Layout::totalMwh);
    }

    @Override
    public void lift(int turbine) {
        for (int i : indices) {
            layouts.get(i).lift(turbine);
            restMwh[i] = layouts.get(i).totalMwh();
        }
    }

    @Override
    public double gainMwh(Position place) {
        return models.blend(indices, i -> restMwh[i] + layouts.get(i).gainMwh(place))
                - models.blend(indices, i -> restMwh[i]);
    }

    @Override
    public void drop(Position place) {
        layouts.forEach(layout -> layout.drop(place));
    }

    @Override
    public void add() {
        for (int i : indices) {
            restMwh[i] = layouts.get(i).totalMwh();
            layouts.get(i).add();
        }
    }

    @Override
    public void become(int turbineOfModel) {
        layouts.forEach(layout -> layout.become(turbineOfModel));
    }

    @Override
    public void discard() {
        layouts.forEach(Surrogate.Layout::discard);
    }

    @Override
    public Position position(int turbine) {
        return layouts.get(0).position(turbine);
    }

    @Override
    public double gap(Position place, Spacing spacing) {
        return layouts.get(0).gap(place, spacing);
    }

    @Override
    public double totalMwh() {
        return models.blend(layouts, Surrogate.Layout::totalMwh);
    }

    @Override
    public Surrogate.Layout copy() {
        return new BlendedLayout(models, Lists.map(layouts, Surrogate.Layout::copy));
    }
}
