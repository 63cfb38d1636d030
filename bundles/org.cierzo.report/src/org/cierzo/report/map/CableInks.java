package org.cierzo.report.map;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.collect.Lists;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Equipment;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.electrical.Branch;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The colours and widths of a map's MV cables. */
final class CableInks {
    private static final int WIDEST_PX = 4;

    private final Map<String, Integer> colourOfCable = new HashMap<>();
    private final Map<String, Pen.Ink> keys = new LinkedHashMap<>();
    private final int mostTurbines;

    /** The review may be of a slightly older park. */
    CableInks(Optional<NetworkReview> review) {
        mostTurbines = review.stream()
                .flatMap(known -> known.wiring().branches(Level.MV).stream())
                .mapToInt(branch -> branch.load().turbines())
                .reduce(WIDEST_PX, Math::max);
        review.flatMap(NetworkReview::bill).ifPresent(bill -> {
            Map<Equipment, List<BillOfMaterials.Run>> users = bill.runs(Level.MV).stream()
                    .collect(Collectors.groupingBy(run -> run.choice().item()));
            List<Equipment> used =
                    Lists.filter(bill.electrics().catalogue(Level.MV).items(), users::containsKey);
            for (Equipment item : used) {
                int argb = Colours.size(used.indexOf(item), used.size());
                keys.put(item.name(), Pen.Ink.solid(argb, 3));
                users.get(item)
                        .forEach(run -> colourOfCable.put(run.branch().cable().id(), argb));
            }
        });
    }

    Pen.Ink of(Branch branch) {
        return Pen.Ink.solid(
                colourOfCable.getOrDefault(branch.cable().id(), Colours.GREEN),
                Math.min(
                        WIDEST_PX,
                        1 + (int) Math.round((WIDEST_PX - 1.0) * branch.load().turbines() / mostTurbines)));
    }

    /** The lines of the legend for the cables among these. */
    Map<String, Pen.Ink> legend(List<MapSymbol> symbols) {
        List<CableSymbol> shown = symbols.stream()
                .filter(CableSymbol.class::isInstance)
                .map(CableSymbol.class::cast)
                .toList();
        Map<String, Pen.Ink> legend = new LinkedHashMap<>(
                shown.isEmpty() ? Map.of() : keys.isEmpty() ? Map.of("Cables", CableSymbol.UNSIZED) : keys);
        Set<Pen.Ink> inks = shown.stream().map(symbol -> symbol.ink(this)).collect(Collectors.toSet());
        if (inks.contains(CableSymbol.LINK)) {
            legend.put("HV link", CableSymbol.LINK);
        }
        if (inks.contains(CableSymbol.STALE)) {
            legend.put("Stale cable", CableSymbol.STALE);
        }
        return legend;
    }
}
