package org.cierzo.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;

/** Pairs the turbines of two layouts by place, since a search treats turbines of one type as interchangeable. */
public final class Moves {

    /** A turbine within this distance of its partner has stayed. */
    public static final double STAYED_M = 1;

    private static final int MOST_PASSES = 20;

    /** One turbine's way. */
    public record Move(Position from, Position to) {
        public double lengthM() {
            return from.distanceM(to);
        }
    }

    private Moves() {}

    /**
     * As many moves as the smaller layout has turbines. Partners are swapped for as long as that shortens the sum, so no
     * two moves cross, and a turbine that has stayed keeps its place.
     */
    public static List<Move> between(List<Position> before, List<Position> after) {
        if (before.size() > after.size()) {
            return Lists.map(between(after, before), move -> new Move(move.to(), move.from()));
        }
        List<Position> partners = new ArrayList<>(after);
        boolean swapped = true;
        for (int pass = 0; swapped && pass < MOST_PASSES; pass++) {
            swapped = false;
            for (int a = 0; a < before.size(); a++) {
                for (int b = a + 1; b < partners.size(); b++) {
                    double savingM = cost(before, a, partners.get(a))
                            + cost(before, b, partners.get(b))
                            - cost(before, a, partners.get(b))
                            - cost(before, b, partners.get(a));
                    if (savingM > 1e-6) {
                        Collections.swap(partners, a, b);
                        swapped = true;
                    }
                }
            }
        }
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            moves.add(new Move(before.get(i), partners.get(i)));
        }
        return moves;
    }

    /** On one line, a long move and a chain of short ones are equally long; the extra metre picks the long one. */
    private static double cost(List<Position> before, int index, Position partner) {
        double lengthM = index < before.size() ? before.get(index).distanceM(partner) : 0;
        return lengthM > STAYED_M ? lengthM + 1 : lengthM;
    }
}
