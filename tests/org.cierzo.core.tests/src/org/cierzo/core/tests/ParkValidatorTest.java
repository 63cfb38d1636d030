package org.cierzo.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParkValidatorTest {
    @Test
    void anEmptyParkLacksTurbinesAndWind() {
        assertEquals(
                List.of("The park has no turbines of its own", "The park has no wind"),
                problems(Parks.empty()).stream().map(Problem::cause).toList());
    }

    @Test
    void twoTurbinesAtOnePointAreBothNamed() {
        Problem problem = only(TestParks.at(0, 0, 900, 0, 0, 0));

        assertEquals(Problem.Kind.FAULT, problem.kind());
        Checks.assertContains(problem.cause(), "'T1'", "'T3'");
        assertEquals(List.of("turbine-1", "turbine-3"), problem.subjectIds());
    }

    @ParameterizedTest
    @CsvSource({"1000.0000005, 0", "1000.000002, 1"})
    void theBoundaryHoldsToAMicrometre(double x, int breaches) {
        Park park = TestParks.at(x, 0);
        TestParks.addParcel(park, Parks.circle(new Position(0, 0), 1000));

        assertEquals(breaches, problems(park).size());
    }

    @ParameterizedTest
    @CsvSource({"159.9999995, 0", "159.999998, 1"})
    void theDefaultSpacingIsTwoDiameters(double x, int breaches) {
        assertEquals(breaches, problems(TestParks.at(0, 0, x, 0)).size());
    }

    @Test
    void aSetbackRoundsTheCornersOfItsZone() {
        Park park = TestParks.at(130, 140, -40, -40);
        ForbiddenZone zone = TestParks.addZone(park, TestParks.box(0, 0, 100, 100), 55);

        Problem problem = only(park);

        Checks.assertContains(problem.cause(), "'T1'", "5 m within the setback");
        assertEquals(List.of("turbine-1", zone.getId()), problem.subjectIds());
    }

    @Test
    void aNeighbourMayStandOutsideTheBoundary() {
        Park park = TestParks.at(0, 0, 5000, 0);
        TestParks.addParcel(park, Parks.circle(new Position(0, 0), 1000));
        park.getTurbines().get(1).setNeighbour(true);

        assertEquals(List.of(), problems(park));
    }

    @Test
    void aSelfCrossingOutlineIsReportedWithItsPlace() {
        Park park = TestParks.at(10, 50);
        TestParks.addParcel(park, Parks.polygon(TestParks.positions(0, 0, 100, 100, 100, 0, 0, 100)));

        Problem problem = only(park);

        Checks.assertContains(problem.cause(), "crosses itself at (50.0, 50.0)");
        assertEquals(Optional.of(new Position(50, 50)), problem.place());
    }

    @Test
    void aMissingPluginAndItsSettingsAreNamed() {
        Park park = TestParks.at(0, 0);
        Parks.setSettings(park, Map.of("wake.model", "theirs", "theirs.depth", "3"));

        Checks.assertContains(problems(park).toString(), "'theirs' is not installed", "theirs.depth; it is kept");
    }

    private static Problem only(Park park) {
        List<Problem> problems = problems(park);
        assertEquals(1, problems.size(), problems::toString);
        return problems.get(0);
    }

    private static List<Problem> problems(Park park) {
        return ParkValidator.problems(Snapshots.of(park), TestParks.CATALOG);
    }
}
