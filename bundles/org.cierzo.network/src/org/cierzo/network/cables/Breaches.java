package org.cierzo.network.cables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;

/** Collects the problems of a network. Each rule gives one problem, which names its first breach. */
public final class Breaches {
    private final List<Problem> problems = new ArrayList<>();

    List<Problem> problems() {
        return problems;
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    void add(Stream<Branch> breaking, String cause) {
        add(Problem.Kind.BREACH, breaking, any -> cause);
    }

    void add(Problem.Kind kind, Stream<Branch> breaking, Function<Branch, String> cause) {
        List<Branch> found = breaking.toList();
        if (!found.isEmpty()) {
            Branch first = found.get(0);
            List<Position> path = first.cable().path();
            add(Problem.of(
                            kind,
                            "The " + (first.level() == Level.HV ? "link" : "cable") + " from '" + first.fromName()
                                    + "' to '" + first.toName() + "' " + cause.apply(first) + others(found.size()),
                            found.stream().map(branch -> branch.cable().id()).toArray(String[]::new))
                    .at(Plane.between(path.get(0), path.get(1), 0.5)));
        }
    }

    public static String others(int count) {
        return count > 1 ? " (and " + (count - 1) + " more)" : "";
    }
}
