package org.cierzo.network.cables;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
        found.add(
                cables.stream()
                        .filter(branch -> !branch.feeder()
                                && rules.stringsOnly()
                                && arriving.get(branch.cable().toId()) > 1),
                "makes a branch, where only strings are allowed");
        found.add(
                cables.stream()
                        .filter(branch ->
                                branch.feeder() && arriving.get(branch.cable().toId()) > rules.mostFeeders()),
                "is one of more than " + Text.count(rules.mostFeeders(), "feeder") + " at its substation");
        bill.ifPresent(this::checkConductors);
        checkLines();
    }

    private void checkConductors(BillOfMaterials bill) {
        Map<Branch, BillOfMaterials.Run> runs = new IdentityHashMap<>();
        bill.runs().forEach(run -> runs.put(run.branch(), run));
        Electrics electrics = bill.electrics();
        found.add(
                Problem.Kind.BREACH,
                wiring.branches().stream()
                        .filter(branch ->
                                !runs.get(branch).choice().carries(branch.load().kw())),
                branch -> "is overloaded: " + power(branch.load().kw()) + " on "
                        + runs.get(branch).choice().name() + ", which carries "
                        + power(runs.get(branch).choice().capacityKw()));
        found.add(
                Problem.Kind.BREACH,
                wiring.branches(Level.MV).stream()
                        .filter(branch -> runs.get(branch).totalDrop().lineV() > electrics.greatestDropV()),
                branch -> "has a voltage drop of "
                        + Text.fixed(runs.get(branch).totalDrop().lineV() / (10 * electrics.voltageKv(Level.MV)), 2)
                        + " % at its far end, which no conductor brings within the limit");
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
                String cause = ratedKw > roomKw && lines.size() > 1
                        ? "; all the lines together take only " + power(roomKw) + " of the park's " + power(ratedKw)
                        : lines.size() > 1
                                        && park.infrastructure().substations().size() < lines.size()
                                ? "; another line needs a substation of its own"
                                : "";
                found.add(Problem.of(
                                Problem.Kind.BREACH,
                                "Too little grid capacity: '" + hv.line().name() + "' takes "
                                        + power(hv.capacityKw().getAsDouble()) + ", and gets " + power(loadKw) + cause,
                                hv.line().id())
                        .at(hv.line().vertices().get(0)));
            }
        }
    }

    private static String power(double kw) {
        return Text.rounded(kw / 1000, 4) + " MW";
    }
}
