package org.cierzo.io.internal.table;

import java.util.List;
import java.util.Map;

/** What a column can hold, with the names that people give it. */
public enum Column {
    X(Units.LENGTH, "x easting eastings east e xcoord xcoordinate xpos xposition positionx xutm utmx utme utmeasting"),
    Y(
            Units.LENGTH,
            "y northing northings north n ycoord ycoordinate ypos yposition positiony yutm utmy utmn utmnorthing"),
    LONGITUDE(Units.ANGLE, "longitude lon long lng longitudewgs84 lonwgs84"),
    LATITUDE(Units.ANGLE, "latitude lat latitudewgs84 latwgs84"),
    TURBINE(Units.NONE, "turbine turbines turbineid turbinename turbineno turbinenumber wtg wtgid wt"),
    SUBSTATION(Units.NONE, "substation substationid substationname"),
    NAME(Units.NONE, "name label"),
    ID(Units.NONE, "id no nr number"),
    TYPE(Units.NONE, "type turbinetype model turbinemodel wtgtype"),
    HUB_HEIGHT(Units.LENGTH, "hubheight hub hh"),
    DIAMETER(Units.LENGTH, "rotordiameter diameter rotor"),
    LOCKED(Units.NONE, "locked fixed"),
    NEIGHBOUR(Units.NONE, "neighbour neighbor"),
    CURTAILMENT(Units.NONE, "curtailment curtailments curtail curtailed"),
    TIME(
            Units.NONE,
            "time timestamp datetime timeutc timestamputc datetimeutc utc localtime validtime dateandtime hour hr"),
    DATE(Units.NONE, "date"),
    YEAR(Units.NONE, "year yyyy yr"),
    MONTH(Units.NONE, "month mo"),
    DAY(Units.NONE, "day dy dd"),
    MINUTE(Units.NONE, "minute"),
    EAST_WIND(Units.SPEED, "eastwardwind uwind ucomponentofwind"),
    NORTH_WIND(Units.SPEED, "northwardwind vwind vcomponentofwind"),
    ROUGHNESS(Units.LENGTH, "roughness roughnesslength z0"),
    PART(Units.NONE, "part partid polygon polygonid parcel parcelid ring boundary outline line"),
    ZONE(Units.NONE, "zone zoneid area"),
    RADIUS(Units.LENGTH, "radius"),
    SETBACK(Units.LENGTH, "setback buffer"),
    DEMAND(Units.POWER, "demand load consumption powerdemand electricload totalload standindemand"),
    CAPACITY(Units.POWER, "capacity"),
    HAULAGE(Units.money(Map.of("", 1.0)), "haulage"),
    CONNECTION(Units.NONE, "connection connectionpoint"),
    LEVEL(Units.NONE, "level voltagelevel"),
    SECTION(Units.SECTION, "section crosssection"),
    AMPACITY(Units.CURRENT, "ampacity imax currentrating ratedcurrent"),
    RESISTANCE(Units.IMPEDANCE, "resistance rac"),
    REACTANCE(Units.IMPEDANCE, "reactance"),
    RATING(Units.RATING, "rating"),
    LOAD_LOSS(Units.POWER, "loadloss copperloss"),
    NO_LOAD_LOSS(Units.POWER, "noloadloss ironloss"),
    // Without a unit, "price" is the later of these two.
    PRICE_PER_LENGTH(Units.money(Map.of("perm", 1.0, "m", 1.0, "perkm", 0.001, "km", 0.001)), "price cost"),
    PRICE(Units.money(Map.of("", 1.0)), "price"),
    SPEED(Units.SPEED, "windspeed speed spd wspd ws v u wind velocity windvelocity"),
    POWER(Units.POWER, "power p poweroutput output electricalpower"),
    THRUST(Units.SHARE, "ct thrustcoefficient thrustcoeff thrustcoef thrust"),
    THRUST_FORCE(Units.FORCE, "thrustforce rotorthrust"),
    POWER_COEFFICIENT(Units.SHARE, "cp powercoefficient powercoeff"),
    RATED_POWER(Units.POWER, "ratedpower nominalpower ratedcapacity"),
    DENSITY(Units.DENSITY, "density airdensity rho"),
    DIRECTION(
            Units.ANGLE,
            "sectorcentre sectorcenter direction winddirection winddir wdir dir wd centre center bearing azimuth angle"),
    SECTOR(Units.ANGLE, "sector"),
    FREQUENCY(Units.SHARE, "frequency freq f probability prob sectorfrequency"),
    WEIBULL_A(Units.SPEED, "weibulla a weibullscale scale weibullc c aparameter"),
    WEIBULL_K(Units.NONE, "weibullk k weibullshape shape kparameter");

    private final Map<String, Double> units;
    private final List<String> names;

    Column(Map<String, Double> units, String names) {
        this.units = units;
        this.names = List.of(names.split(" "));
    }

    Map<String, Double> units() {
        return units;
    }

    List<String> names() {
        return names;
    }

    /** Numeric columns settle which decimal mark a table uses. */
    boolean isNumeric() {
        return !units.isEmpty() || this == WEIBULL_K;
    }
}
