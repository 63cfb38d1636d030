package org.cierzo.report.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.core.park.TurbineData;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** What lies over a park's elements: a proposed layout, flaws, wake outlines and spacing rings. */
public final class MapMarks {
    static final Pen.Ink WAKE = Pen.Ink.solid(Colours.faded(Colours.BLUE, 0.55), 1);
    static final Pen.Ink WAKED = Pen.Ink.solid(Colours.BLUE, 2);
    static final Pen.Ink PROPOSAL = Pen.Ink.solid(Colours.VERMILION, 2);
    static final Pen.Ink BEST = Pen.Ink.solid(Colours.TEXT, 2);

    private static final int RING_VERTICES = 48;
    private static final double WAKED_RING_PX = 8;

    private MapMarks() {}

    /** Where each wake takes a share of the speed, and the turbines that lose as much. */
    public static final class WakeOutlines implements MapLayer {
        @Override
        public void paintAbove(MapPen pen, MapScene scene) {
            pen.outline(scene.extras().overlays().wakeOutlines(), WAKE);
            scene.extras().overlays().waked().forEach(place -> pen.dot(place, WAKED_RING_PX, 0, WAKED));
        }
    }

    /** Of half the spacing, so that two rings overlap just when the rule is broken. */
    public static final class SpacingRings implements MapLayer {
        @Override
        public void paintAbove(MapPen pen, MapScene scene) {
            for (TurbineData turbine : scene.park().turbines()) {
                pen.outline(
                        List.of(scene.extras().findings().spacing().ring(turbine.position(), 0.5, RING_VERTICES)),
                        Pen.Ink.solid(scene.isBreaking(turbine.id()) ? Colours.RED : Colours.GREY, 1));
            }
        }
    }

    /** The marks that no layer hides. */
    static void paint(MapPen pen, MapScene scene) {
        MapScene.Extras extras = scene.extras();
        extras.proposal().forEach(place -> pen.dot(place, 5, 0, PROPOSAL));
        extras.overlays().best().ifPresent(place -> pen.cross(place, 6, BEST));
        Set<String> turbineIds =
                scene.park().turbines().stream().map(TurbineData::id).collect(Collectors.toSet());
        extras.findings().problems().stream()
                .filter(problem -> problem.subjectIds().stream().noneMatch(turbineIds::contains))
                .flatMap(problem -> problem.place().stream())
                .forEach(place -> pen.circle(place, 10, Pen.Ink.solid(Colours.RED, 3)));
    }
}
