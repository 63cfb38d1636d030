package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.Position;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A cable or an HV link. Its colour is its conductor's, and it is wider the more it carries. A stale one is dashed. */
record CableSymbol(CableData cable, Optional<Branch> branch) implements MapSymbol {
    static final Pen.Ink UNSIZED = Pen.Ink.solid(Colours.GREEN, 2);
    static final Pen.Ink LINK = Pen.Ink.solid(Colours.TEXT, 3);
    static final Pen.Ink STALE = new Pen.Ink(Colours.GREY, 1, true);

    @Override
    public String id() {
        return cable.id();
    }

    @Override
    public Optional<Box> box() {
        return Box.around(cable.path().stream());
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        Pen.Ink ink = ink(scene.cables());
        if (scene.isSelected(id())) {
            pen.line(cable.path(), Pen.Ink.solid(MapScene.SELECTION, 11));
        }
        if (scene.isBreaking(id())) {
            pen.line(cable.path(), Pen.Ink.solid(Colours.RED, 7));
        }
        pen.line(cable.path(), ink);
        if (cable.locked() && cable.path().size() > 1) {
            pen.dot(
                    Plane.between(cable.path().get(0), cable.path().get(1), 0.5),
                    2.5,
                    Colours.WHITE,
                    Pen.Ink.solid(Colours.TEXT, 2));
        }
    }

    @Override
    public boolean isAt(Position place, MapViewport viewport) {
        return !cable.path().isEmpty() && Plane.distanceM(place, cable.path()) <= GRASP_PX * viewport.metresPerPx();
    }

    Pen.Ink ink(CableInks inks) {
        return branch.filter(known -> !known.stale())
                .map(known -> known.level() == Level.HV ? LINK : inks.of(known))
                .orElse(STALE);
    }
}
