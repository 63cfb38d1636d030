package org.cierzo.network.cables;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.text.Text;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.Wiring;

/** Holds what a network carries against its rules and its equipment. */
record LoadCheck(ParkSnapshot park, Wiring wiring, NetworkRules rules, Breaches found) {
    void run(Optional<BillOfMaterials> bill) {
        List<Branch> cables = wiring.branches(Level.MV);
        rules.capacity()
                .ifPresent(most -> found.add(
                        cables.stream().filter(branch -> branch.load().turbines() > most),
                        "carries more than " + Text.count(most, "turbine")));
        Map<String, Long> arriving = cables.stream()
                .collect(Collectors.groupingBy(branch -> branch.cable().toId(), Collectors.counting()));
        Predicate<Branch> shares = branch -> arriving.get(branch.cable().toId()) > 1;
        Stream<Branch> forks = cables.stream().filter(branch -> rules.stringsOnly() && !branch.feeder());
        found.add(forks.filter(shares), "makes a branch, where only strings are allowed");
        Predicate<Branch> crowded = branch -> arriving.get(branch.cable().toId()) > rules.mostFeeders();
        String crowding = "is one of more than " + Text.count(rules.mostFeeders(), "feeder") + " at its substation";
        found.add(cables.stream().filter(Branch::feeder).filter(crowded), crowding);
        bill.ifPresent(this::checkConductors);
        checkLines();
    }

    private void checkConductors(BillOfMaterials bill) {
        Map<Branch, BillOfMaterials.Run> runs = new IdentityHashMap<>();
        bill.runs().forEach(run -> runs.put(run.branch(), run));
        Electrics electrics = bill.electrics();
        Predicate<Branch> overloaded =
                branch -> !runs.get(branch).choice().carries(branch.load().kw());
        found.add(Problem.Kind.BREACH, wiring.branches().stream().filter(overloaded), branch -> {
            var choice = runs.get(branch).choice();
            return "is overloaded: " + power(branch.load().kw()) + " on " + choice.name() + ", which carries "
                    + power(choice.capacityKw());
        });
        Predicate<Branch> drops = branch -> runs.get(branch).totalDrop().lineV() > electrics.greatestDropV();
        found.add(Problem.Kind.BREACH, wiring.branches(Level.MV).stream().filter(drops), branch -> {
            double percent = runs.get(branch).totalDrop().lineV() / (10 * electrics.voltageKv(Level.MV));
            return "has a voltage drop of " + Text.fixed(percent, 2)
                    + " % at its far end, which no conductor brings within the limit";
        });
        Predicate<Branch> namesUnknown = branch -> branch.cable().conductor().stream()
                .anyMatch(
                        name -> electrics.catalogue(branch.level()).named(name).isEmpty());
        found.add(
                Problem.Kind.WARNING,
                wiring.branches().stream().filter(namesUnknown),
                branch -> "names the conductor '" + branch.cable().conductor().orElseThrow()
                        + "', which is not in the catalogue; it is sized for its load");
        found.add(
                Problem.Kind.NOTE,
                wiring.branches(Level.MV).stream()
                        .filter(branch -> runs.get(branch).choice().units() > 1),
                branch -> "needs " + runs.get(branch).choice().units() + " circuits in parallel");
    }

    private void checkLines() {
        List<InfrastructureData.HvLine> lines = park.infrastructure().hvLines();
        double ratedKw = Lists.sum(park.ownTurbines(), TurbineData::ratedPowerKw);
        double roomKw = Lists.sum(lines, line -> line.capacityKw().orElse(Double.POSITIVE_INFINITY));
        for (InfrastructureData.HvLine hv : lines) {
            double loadKw = wiring.load(hv.line().id()).kw();
            if (loadKw > hv.capacityKw().orElse(Double.POSITIVE_INFINITY) * (1 + 1e-9)) {
                String cause = "";
                if (lines.size() > 1 && ratedKw > roomKw) {
                    cause = "; all the lines together take only " + power(roomKw) + " of the park's " + power(ratedKw);
                } else if (lines.size() > 1
                        && park.infrastructure().substations().size() < lines.size()) {
                    cause = "; another line needs a substation of its own";
                }
                String text = "Too little grid capacity: '" + hv.line().name() + "' takes "
                        + power(hv.capacityKw().getAsDouble()) + ", and gets " + power(loadKw) + cause;
                found.add(Problem.of(Problem.Kind.BREACH, text, hv.line().id())
                        .at(hv.line().vertices().get(0)));
            }
        }
    }

    private static String power(double kw) {
        return Text.rounded(kw / 1000, 4) + " MW";
    }
}
