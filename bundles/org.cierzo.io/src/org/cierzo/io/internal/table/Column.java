package org.cierzo.io.internal.table;

import java.util.List;
import java.util.Map;

/**
 * What a column can hold, with the names that people, registers and loggers give it in English, German, Spanish and French. Names
 * are squashed as {@link Header} does it, and have lost small words such as "de". One with a star holds only before a unit.
 */
public enum Column {
    X(
            Units.LENGTH,
            "x easting eastings east e xcoord xcoordinate xpos xposition positionx xutm utmx utme utmeasting "
                    + "utmeast pointx coordx posx rechtswert ostwert ost utmost este est abscisse xaerogenerateur"),
    Y(
            Units.LENGTH,
            "y northing northings north n ycoord ycoordinate ypos yposition positiony yutm utmy utmn "
                    + "utmnorthing utmnorth pointy coordy posy hochwert nordwert nord utmnord norte ordonnee "
                    + "yaerogenerateur"),
    LONGITUDE(
            Units.ANGLE,
            "longitude lon long lng xlong xlon langengrad laengengrad geographischelange geografischelange "
                    + "longitud"),
    LATITUDE(Units.ANGLE, "latitude lat ylat xlat breitengrad geographischebreite geografischebreite latitud"),
    CRS(Units.NONE, "crs epsg epsgcode srid srs coordinatesystem koordinatensystem projection"),
    UTM_ZONE(Units.NONE, "utmzone zoneutm utmzonenwert zonenwert huso husoutm zonautm fuseau"),
    TURBINE(
            Units.NONE,
            "turbine turbines turbineid turbinename turbineno turbinenumber turbineidentifier turbinelabel "
                    + "windturbine wtg wtgid wtgno wtgname wt wea weanr wka anlage anlagennummer anlagenname "
                    + "aerogenerador aero turbina eolienne aerogenerateur"),
    SUBSTATION(Units.NONE, "substation substationid substationname umspannwerk subestacion postedelivraison"),
    NAME(Units.NONE, "name label anzeigename bezeichnung nombre denominacion nom nomusuel libelle"),
    ID(
            Units.NONE,
            "id no nr number identifier caseid mastrnr mastrnummer einheitmastrnummer nummer numero codigo "
                    + "identifiant idaerogenerateur"),
    TYPE(
            Units.NONE,
            "type turbinetype model turbinemodel wtgtype wtgmodel tmodel typ anlagentyp weatyp "
                    + "typenbezeichnung modell modelo tipo modele referencemodele"),
    HUB_HEIGHT(
            Units.LENGTH,
            "hubheight hubht hubhgt hub hh thh turbinehubheight nabenhohe nabenhoehe nh alturabuje buje hauteurmoyeu "
                    + "hauteurnacelle hauteurmatnacelle hauteurmat"),
    HEIGHT(Units.LENGTH, "height heightagl measurementheight sensorheight hohe hoehe messhohe altura hauteur"),
    DIAMETER(
            Units.LENGTH,
            "rotordiameter diameter rotor trd rd rotordurchmesser durchmesser diametro diametrorotor diametre "
                    + "diametrerotor"),
    STATUS(
            Units.NONE,
            "status state operatingstatus developmentstatus flag qualityflag betriebsstatus "
                    + "einheitbetriebsstatus zustand estado situacion etat statut"),
    UNIT(Units.NONE, "unit units einheit unidad unidades unite"),
    LOCKED(Units.NONE, "locked fixed"),
    NEIGHBOUR(Units.NONE, "neighbour neighbor"),
    CURTAILMENT(Units.NONE, "curtailment curtailments curtail curtailed"),
    TIME(
            Units.NONE,
            "time timestamp datetime datetimestamp timeutc timestamputc datetimeutc utc localtime validtime "
                    + "dateandtime hour hr hhmm unixtime epoch zeit uhrzeit zeitstempel datumzeit datumuhrzeit "
                    + "messdatum stunde hora fechahora fechayhora heure dateheure horodatage aaaammjjhh"),
    DATE(Units.NONE, "date yyyymmdd datum fecha"),
    YEAR(Units.NONE, "year yyyy yr jahr ano annee"),
    MONTH(Units.NONE, "month mo monat mes mois"),
    DAY(Units.NONE, "day dy dd dia jour"),
    MINUTE(Units.NONE, "minute minuto"),
    EAST_WIND(Units.SPEED, "eastwardwind uwind windu ucomponent ucomponentofwind ucomponentwind zonalwind"),
    NORTH_WIND(Units.SPEED, "northwardwind vwind windv vcomponent vcomponentofwind vcomponentwind meridionalwind"),
    ROUGHNESS(Units.LENGTH, "roughness roughnesslength z0 rauigkeit rauhigkeit rugosidad rugosite"),
    TURBULENCE(
            Units.SHARE,
            "ti turbulence turbulenceintensity turbulenceintensities turbint turbulenz turbulenzintensitat "
                    + "turbulencia intensidadturbulencia intensiteturbulence"),
    PART(Units.NONE, "part partid polygon polygonid parcel parcelid ring boundary outline line"),
    ZONE(Units.NONE, "zone zoneid area"),
    RADIUS(Units.LENGTH, "radius radio rayon"),
    SETBACK(Units.LENGTH, "setback buffer abstand"),
    DEMAND(
            Units.POWER,
            "demand load consumption powerdemand electricload totalload standindemand last verbrauch demanda "
                    + "consumo consommation"),
    CAPACITY(Units.POWER, "capacity"),
    HAULAGE(Units.money(Map.of("", 1.0)), "haulage"),
    CONNECTION(Units.NONE, "connection connectionpoint"),
    LEVEL(Units.NONE, "level voltagelevel"),
    SECTION(Units.SECTION, "section crosssection querschnitt seccion"),
    AMPACITY(Units.CURRENT, "ampacity imax currentrating ratedcurrent"),
    RESISTANCE(Units.IMPEDANCE, "resistance rac *r"),
    REACTANCE(Units.IMPEDANCE, "reactance *x"),
    RATING(Units.RATING, "rating"),
    LOAD_LOSS(Units.POWER, "loadloss copperloss"),
    NO_LOAD_LOSS(Units.POWER, "noloadloss ironloss"),
    PRICE(Units.money(Map.of("", 1.0)), "price"),
    PRICE_PER_LENGTH(Units.money(Map.of("perm", 1.0, "m", 1.0, "perkm", 0.001, "km", 0.001)), "*price cost"),
    SPEED(
            Units.SPEED,
            "windspeed windspeeds speed spd wspd windspd ws v u wind velocity windvelocity vel anem "
                    + "anemometer ff *m speedbin windspeedbin windgeschwindigkeit geschwindigkeit wg velocidad "
                    + "velocidadviento viento vitesse vitessevent vent"),
    POWER(
            Units.POWER,
            "power p poweroutput output electricalpower activepower leistung wirkleistung potencia puissance"),
    THRUST(
            Units.SHARE,
            "ct thrustcoefficient thrustcoeff thrustcoef thrust schubbeiwert schubkoeffizient "
                    + "coeficienteempuje coefficientpoussee"),
    THRUST_FORCE(Units.FORCE, "thrustforce rotorthrust *thrust *schub schubkraft *empuje *poussee"),
    POWER_COEFFICIENT(
            Units.SHARE, "cp powercoefficient powercoeff leistungsbeiwert coeficientepotencia coefficientpuissance"),
    RATED_POWER(
            Units.POWER,
            "ratedpower nominalpower ratedcapacity tcap turbinecapacity turbineratedcapacity nennleistung "
                    + "nettonennleistung bruttoleistung potencianominal potenciaunitaria puissancenominale"),
    DENSITY(Units.DENSITY, "density airdensity rho *de luftdichte densidad densidadaire densite massevolumique"),
    DIRECTION(
            Units.ANGLE,
            "sectorcentre sectorcenter direction winddirection winddirections windfromdirection winddir wdir "
                    + "dir drct wd *d vane windvane centre center bearing azimuth angle windrichtung richtung wr "
                    + "direccion direccionviento rumbo directionvent"),
    SECTOR(Units.ANGLE, "sector sektor secteur"),
    FREQUENCY(
            Units.SHARE,
            "frequency frequencies freq freqval freqtable f probability prob sectorfrequency "
                    + "sectorprobability relativefrequency share haufigkeit haeufigkeit wahrscheinlichkeit frecuencia "
                    + "probabilidad frequence probabilite"),
    WEIGHT(
            Units.AMOUNT,
            "weight weights weighting count counts samples occurrences occurrence hours hoursperyear duration "
                    + "gewicht gewichtung anzahl stunden peso horas poids heures effectif"),
    WEIBULL_A(Units.SPEED, "weibulla a weibullscale scale weibullc c aparameter aweibull escala echelle"),
    WEIBULL_K(Units.NONE, "weibullk k weibullshape shape kparameter kweibull");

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

    /** Whether a table may have one for each of several heights. */
    boolean hasHeights() {
        return switch (this) {
            case SPEED, DIRECTION, EAST_WIND, NORTH_WIND, TURBULENCE, DENSITY, FREQUENCY, WEIBULL_A, WEIBULL_K -> true;
            default -> false;
        };
    }

    /** Whether the rest of a table may mean something else in its light. */
    boolean bearsOnMeaning() {
        return switch (this) {
            case FREQUENCY, WEIGHT, STATUS, UNIT, HEIGHT, HUB_HEIGHT, DENSITY, TURBULENCE -> true;
            case CRS, UTM_ZONE, RADIUS, SETBACK, NEIGHBOUR, CURTAILMENT -> true;
            default -> false;
        };
    }
}
