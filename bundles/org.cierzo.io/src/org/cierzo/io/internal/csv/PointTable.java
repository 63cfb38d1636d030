package org.cierzo.io.internal.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.validation.TurbineLimit;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.Area;
import org.cierzo.model.ForbiddenZone;
import org.cierzo.model.HvLine;
import org.cierzo.model.Line;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Road;
import org.cierzo.model.Substation;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Makes turbines, substations, areas or lines from a table of points. */
final class PointTable {

    private static final ParkFactory FACTORY = ParkFactory.eINSTANCE;

    private final Table table;
    private final Settings settings;
    private final ImportSource source;

    PointTable(Table table, Settings settings, ImportSource source) {
        this.table = new RegisterRows(table, source).withPlaces();
        this.settings = settings;
        this.source = source;
    }

    static boolean hasPlaces(Table table) {
        return table.has(Column.X, Column.Y) || table.has(Column.LONGITUDE, Column.LATITUDE);
    }

    /** A series or a rose may repeat the place of its mast in every row. */
    static boolean hasSeveralPlaces(Table table) {
        return hasPlaces(table)
                && Stream.of(Column.X, Column.Y, Column.LONGITUDE, Column.LATITUDE)
                        .flatMap(column -> table.fields(column).stream())
                        .anyMatch(
                                field -> table.cells(field).distinct().limit(2).count() > 1);
    }

    static Position position(Table table, Row row) {
        boolean metres = TableSystem.usesMetres(table);
        Position position = new Position(
                table.number(row, metres ? Column.X : Column.LONGITUDE),
                table.number(row, metres ? Column.Y : Column.LATITUDE));
        if (!metres && (Math.abs(position.x()) > 360 || Math.abs(position.y()) > 90)) {
            throw table.error(row, "this is no longitude and latitude in degrees");
        }
        if (!Shapes.isOnEarth(position)) {
            throw table.error(row, "the coordinates are too large to be metres on a map");
        }
        return position;
    }

    void addTo(Park park) {
        // Reading the places of a million rows would take many seconds.
        Role named = source.role().or(() -> PointRoles.namedRole(table)).orElse(null);
        if ((named == Role.TURBINES || named == Role.NEIGHBOURS) && !table.has(Column.STATUS)) {
            TurbineLimit.check(table.file(), table.rows().size());
        }
        List<Position> points = Lists.map(table.rows(), row -> position(table, row));
        TableSystem.of(table, settings, source).ifPresent(park::setCrs);
        source.fact("points", points.size());
        if (source.role().isEmpty() && PointRoles.areMasts(table)) {
            source.fact("names", Lists.map(table.rows(), row -> Objects.toString(name(row, Column.TURBINE), "")));
            Box box = Box.around(points.stream()).orElseThrow();
            source.fact("xmin_xmax_ymin_ymax", List.of(box.westM(), box.eastM(), box.southM(), box.northM()));
            throw new InputException(
                    table.file(),
                    "it lists the places of masts, which a park does not hold; --as turbines or --as forbidden takes them for those");
        }
        Set<Role> placeless =
                Set.of(Role.WIND, Role.TURBINE_TYPE, Role.PICTURE, Role.ELEVATION, Role.ROUGHNESS, Role.CATALOGUE);
        Role role = source.role()
                .filter(given -> !placeless.contains(given))
                .or(() -> PointRoles.clearRole(table, points))
                .orElseGet(() -> {
                    source.guessedTurbines();
                    return Role.TURBINES;
                });
        switch (role) {
            case BOUNDARY ->
                Outlines.areas(table, true)
                        .forEach(found -> park.getSite().getParcels().add(area(FACTORY.createParcel(), found)));
            // A zone that is named apart stays barred, even inside another.
            case FORBIDDEN ->
                Outlines.areas(table, false)
                        .forEach(found -> park.getSite().getForbiddenZones().add(zone(found)));
            case SUBSTATIONS ->
                table.rows().forEach(row -> park.getSubstations().add(substation(row)));
            case HV_LINE ->
                Outlines.runs(table).forEach(run -> park.getHvLines().add(hvLine(run)));
            case ROAD -> Outlines.runs(table).forEach(run -> park.getRoads().add(road(run)));
            default -> addTurbines(park, role == Role.NEIGHBOURS);
        }
        TableSystem.restoreUnit(table, park, settings);
    }

    /** A named type becomes a type without a curve, which the merge matches with a real one. */
    private void addTurbines(Park park, boolean neighbours) {
        Map<String, TurbineType> types = new HashMap<>();
        RegisterRows register = new RegisterRows(table, source);
        List<Row> rows = register.standing();
        TurbineLimit.check(table.file(), rows.size());
        boolean flagged = table.has(Column.NEIGHBOUR) && !source.role().equals(Optional.of(Role.NEIGHBOURS));
        for (Row row : rows) {
            Turbine turbine = Parks.place(FACTORY.createTurbine(), position(table, row));
            turbine.setName(name(row, Column.TURBINE));
            turbine.setHubHeightM(register.hubHeightM(row).orElse(null));
            turbine.setLocked(table.flag(row, Column.LOCKED));
            turbine.setNeighbour(flagged ? table.flag(row, Column.NEIGHBOUR) : neighbours);
            try {
                turbine.getCurtailments().addAll(Curtailments.parse(table.text(row, Column.CURTAILMENT)));
            } catch (InputException e) {
                throw table.error(row, e.getMessage());
            }
            if (!table.text(row, Column.TYPE).isEmpty()) {
                turbine.setType(types.computeIfAbsent(table.text(row, Column.TYPE), name -> {
                    TurbineType type = FACTORY.createTurbineType();
                    type.setName(name);
                    register.size(type, row);
                    park.getTurbineTypes().add(type);
                    return type;
                }));
            }
            park.getTurbines().add(turbine);
        }
        register.report();
    }

    private Substation substation(Row row) {
        Substation substation = Parks.place(FACTORY.createSubstation(), position(table, row));
        substation.setName(name(row, Column.SUBSTATION));
        substation.setLocked(table.flag(row, Column.LOCKED));
        return substation;
    }

    private String name(Row row, Column own) {
        return table.firstOf(Column.NAME, own, Column.ID)
                .or(() -> table.firstOf(Column.UNIT).filter(units -> PointRoles.areNames(table, units)))
                .map(column -> table.text(row, column))
                // A spreadsheet may have made a number of it.
                .map(name -> name.replaceFirst("^(\\d+)[.,]0$", "$1"))
                .filter(name -> !name.isEmpty())
                .orElse(null);
    }

    private ForbiddenZone zone(Outlines.Found found) {
        ForbiddenZone zone = area(FACTORY.createForbiddenZone(), found);
        zone.setSetbackM(table.optionalNumber(found.firstRow(), Column.SETBACK).orElse(0.0));
        if (zone.getSetbackM() < 0) {
            throw table.error(found.firstRow(), "the setback must not be negative");
        }
        return zone;
    }

    private static <T extends Area> T area(T area, Outlines.Found found) {
        area.setName(found.name());
        area.setShape(found.shape());
        return area;
    }

    private HvLine hvLine(Outlines.Run run) {
        HvLine line = line(FACTORY::createHvLine, run);
        if (table.has(Column.CAPACITY) && !table.statesUnit(Column.CAPACITY)) {
            throw new InputException(
                    table.file(), "the capacity has no unit; name the column capacity_kw or capacity_mw");
        }
        line.setCapacityKw(table.optionalNumber(run.firstRow(), Column.CAPACITY).orElse(null));
        table.rows().stream()
                .filter(row -> table.flag(row, Column.CONNECTION))
                .map(row -> position(table, row))
                .filter(run.points()::contains)
                .findFirst()
                .ifPresent(place -> line.setConnection(Parks.place(FACTORY.createVertex(), place)));
        return line;
    }

    private Road road(Outlines.Run run) {
        Road road = line(FACTORY::createRoad, run);
        road.setHaulage(table.optionalNumber(run.firstRow(), Column.HAULAGE).orElse(0.0));
        return road;
    }

    private <T extends Line> T line(Supplier<T> factory, Outlines.Run run) {
        if (run.points().size() < 2) {
            throw table.error(run.firstRow(), "the line '" + run.name() + "' has only one point");
        }
        T line = factory.get();
        line.setName(run.name());
        line.getVertices().addAll(Parks.vertices(run.points()));
        return line;
    }
}
