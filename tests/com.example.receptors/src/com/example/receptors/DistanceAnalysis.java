package com.example.receptors;

import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.design.analysis.Analysis;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Sheet;
import org.eclipse.core.runtime.IProgressMonitor;

/** The analysis: how far each receptor is from its nearest turbine. */
public final class DistanceAnalysis implements Analysis<DistanceAnalysis.Distances> {
    /** In metres, by the receptor's name. */
    public record Distances(Map<String, Double> nearestM) {
        Sheet sheet() {
            return new Columns<>("Receptors", nearestM.keySet())
                    .text("Receptor", name -> name)
                    .number("Nearest turbine (m)", 0, nearestM::get)
                    .sheet();
        }
    }

    @Override
    public boolean appliesTo(ParkSnapshot park) {
        return !ReceptorData.of(park).isEmpty();
    }

    @Override
    public boolean mayCauseLosses(ParkSnapshot park) {
        return false;
    }

    @Override
    public Distances analyse(Input input, IProgressMonitor monitor) {
        Map<String, Double> nearestM = new TreeMap<>();
        for (ReceptorData receptor : ReceptorData.of(input.park())) {
            input.park()
                    .positions()
                    .forEach(hub -> nearestM.merge(receptor.name(), hub.distanceM(receptor.place()), Math::min));
        }
        return new Distances(nearestM);
    }

    @Override
    public Map<String, Object> json(Distances result) {
        return Map.of("nearest_m", result.nearestM());
    }
}
