package org.cierzo.design.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;

/** All constraints that apply to a park, as one state. Whatever goes wrong in one carries its name. */
public final class Constraints {
    private record Active(Contribution<Constraint> contribution, Constraint.State state) {

        <R> R ask(Function<Constraint.State, R> question) {
            return contribution.guard(() -> question.apply(state));
        }

        void tell(Consumer<Constraint.State> change) {
            ask(same -> {
                change.accept(same);
                return same;
            });
        }
    }

    private final List<Active> active;

    private Constraints(List<Active> active) {
        this.active = active;
    }

    /** Without any turbine yet. */
    public static Constraints of(ParkSnapshot park, Catalog catalog) {
        List<Active> active = new ArrayList<>();
        for (Contribution<Constraint> each : catalog.all(Constraint.POINT)) {
            each.guard(() -> each.create(catalog.parkSettings(park.settings())).start(park))
                    .ifPresent(state -> active.add(new Active(each, state)));
        }
        return new Constraints(active);
    }

    /** A move checks this before it makes a turbine to ask about. */
    public boolean isEmpty() {
        return active.isEmpty();
    }

    /** As in "'Noise' and 'Flicker'". */
    public String names() {
        return Lists.join(active, each -> "'" + each.contribution.name() + "'", " and ");
    }

    public boolean allows(TurbineData turbine) {
        for (Active each : active) {
            if (!each.ask(state -> state.allows(turbine))) {
                return false;
            }
        }
        return true;
    }

    public void add(TurbineData turbine) {
        active.forEach(each -> each.tell(state -> state.add(turbine)));
    }

    public void remove(TurbineData turbine) {
        active.forEach(each -> each.tell(state -> state.remove(turbine)));
    }

    public Constraints copy() {
        UnaryOperator<Active> copy = each -> new Active(each.contribution, each.ask(Constraint.State::copy));
        return isEmpty() ? this : new Constraints(Lists.map(active, copy));
    }

    /** A copy in which these stand too, allowed or not. */
    public Constraints with(List<TurbineData> turbines) {
        Constraints more = copy();
        turbines.forEach(more::add);
        return more;
    }

    /** The turbines that a constraint refuses when all join in turn, the neighbours' first. This state stays as it is. */
    public List<Problem> breaches(List<TurbineData> turbines) {
        List<Problem> breaches = new ArrayList<>();
        for (Active each : with(Lists.filter(turbines, TurbineData::neighbour)).active) {
            for (TurbineData turbine : turbines) {
                if (turbine.neighbour()) {
                    continue;
                }
                if (each.ask(state -> state.allows(turbine))) {
                    each.tell(state -> state.add(turbine));
                } else {
                    String cause = each.ask(state -> state.cause(turbine))
                            .orElse("breaks the rule '" + each.contribution.name() + "'");
                    breaches.add(
                            Problem.of(Problem.Kind.BREACH, "Turbine '" + turbine.name() + "' " + cause, turbine.id())
                                    .at(turbine.position()));
                }
            }
        }
        return breaches;
    }
}
