package org.cierzo.design.value;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.search.Placement;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.network.cables.search.NetworkDesign;

/** The turbines stay, so there is nothing for an optimiser to do: only the cables and the tracks are designed. */
public final class BalanceOfPlantProblem implements ValueProblem {
    private final Workers workers;
    private final DesignEvaluator designEvaluator;
    private final DesignEvaluator.Built built;

    /** @throws InputException if the park cannot be scored or priced */
    public BalanceOfPlantProblem(ParkSnapshot park, Objective objective, Catalog catalog, Workers workers) {
        this.workers = workers;
        ParkValidator.refuse(
                ParkValidator.problems(park, catalog).stream().filter(problem -> problem.kind() == Problem.Kind.FAULT));
        designEvaluator = new DesignEvaluator(
                new BalanceOfPlant(park, catalog), objective, catalog, new Networks(catalog, workers).lossFactor(park));
        built = designEvaluator.build(park, false, workers);
        if (!Double.isFinite(built.score())) {
            throw new InputException(built.flaw().orElse("The park makes no energy"));
        }
    }

    @Override
    public List<Double> stageEnds() {
        return List.of();
    }

    @Override
    public ValueProblem inStage(int stage, double[] start, List<double[]> population) {
        return this;
    }

    @Override
    public Iterator<double[]> otherCounts(double[] candidate, long triesEach, BooleanSupplier stop) {
        return Collections.emptyIterator();
    }

    @Override
    public ParkSnapshot finish(double[] candidate, NetworkDesign design) {
        return designEvaluator.finish(built, design, workers);
    }

    @Override
    public Optional<String> caveat(int turbines) {
        return Optional.empty();
    }

    @Override
    public double score(double[] candidate, Workers threads) {
        return built.score();
    }

    @Override
    public double estimate(double[] candidate) {
        return built.score();
    }

    @Override
    public List<Position> layout(double[] candidate) {
        return built.park().positions();
    }

    @Override
    public ParkSnapshot design(double[] candidate) {
        return built.park();
    }

    @Override
    public List<Variable> variables() {
        return List.of();
    }

    @Override
    public double[] start() {
        return new double[0];
    }

    @Override
    public double[] random(RandomGenerator random) {
        return start();
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        return Optional.of(start());
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.empty();
    }
}
