package org.cierzo.energy.wind;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.Shear;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.validation.Frequencies;

/** Brings a park's wind to any place and height. Several threads may share it. */
public final class SiteWind {
    /** What a roughness of zero, the usual mark of water, stands for. */
    private static final double SEA_ROUGHNESS_M = 0.0002;

    private static final double ZERO_CELSIUS_K = 273.15;

    /** The one sector of a table or a series, whose scale multiplies the listed speeds. */
    private static final List<WindData.Sector> LISTED = List.of(new WindData.Sector(0, 1, 1, 1));

    private final WindData wind;
    private final TerrainData terrain;
    private final Shear shear;
    private final double exponent;
    private final double windHeightM;
    private final double windFactor;
    private final double roughnessM;
    private final double elevationM;
    private final OptionalDouble densityKgM3;
    private final OptionalDouble temperatureC;
    private final boolean hasOwnTurbulence;

    /** The wind and the settings must be valid. */
    public SiteWind(ParkSnapshot park, Settings settings) {
        wind = park.wind().orElseThrow();
        terrain = park.site().terrain();
        shear = Shear.of(settings);
        exponent = settings.number(Keys.SHEAR_EXPONENT);
        windHeightM = settings.optionalNumber(Keys.WIND_HEIGHT).orElse(Double.NaN);
        windFactor = settings.number(Keys.WIND_FACTOR);
        roughnessM = settings.number(Keys.ROUGHNESS);
        elevationM = settings.number(Keys.ELEVATION);
        densityKgM3 = settings.optionalNumber(Keys.DENSITY);
        hasOwnTurbulence = park.settings().containsKey(Keys.TURBULENCE);
        temperatureC = densityKgM3.isPresent() ? OptionalDouble.empty() : settings.optionalNumber(Keys.TEMPERATURE);
    }

    public boolean dependsOnPlace() {
        return wind instanceof WindData.Resource
                || wind instanceof WindData.Spots
                || terrain.roughness().isPresent()
                || temperatureC.isPresent() && terrain.elevation().isPresent();
    }

    /** The sectors in the order of every {@link HubWind}; empty for a table or a series. */
    public double[] centresDeg() {
        return isListed()
                ? new double[0]
                : Lists.doubles(rose(new Position(0, 0), 1).sectors(), WindData.Sector::centreDeg);
    }

    public HubWind at(Position place, double hubM) {
        Resources.LocalRose rose = rose(place, hubM);
        int count = rose.sectors().size();
        HubWind hub = new HubWind(
                new double[count],
                new double[count],
                new double[count],
                new double[count],
                hubM,
                density(place, hubM),
                turbulence(hubM));
        double mappedM =
                terrain.roughness().map(grid -> Grids.inCell(grid, place)).orElse(Double.NaN);
        double sum = 0;
        double factor = 1;
        for (int i = 0; i < count; i++) {
            WindData.Sector sector = rose.sectors().get(i);
            double lengthM = Double.isNaN(mappedM)
                    ? sector.roughnessM().orElse(roughnessM)
                    : mappedM > 0 ? mappedM : SEA_ROUGHNESS_M;
            hub.roughnessesM()[i] = Math.min(lengthM, hubM / 2);
            if (i == 0 || hub.roughnessM(i) != hub.roughnessM(i - 1)) {
                factor = windFactor * shearFactor(rose.heightM(), hubM, hub.roughnessM(i));
            }
            hub.frequencies()[i] = sector.frequency();
            hub.scales()[i] = sector.frequency() > 0 ? sector.scaleMs() * factor : 0;
            hub.shapes()[i] = sector.shape();
            sum += sector.frequency();
        }
        // The nodes of a grid have been rescaled on import.
        double rescaling =
                wind instanceof WindData.Resource ? 1 : Frequencies.factor(sum).orElse(1);
        Arrays.setAll(hub.frequencies(), i -> hub.frequency(i) * rescaling);
        return hub;
    }

    /** The factor on listed speeds at a height, over ground of the site's own roughness. */
    public double listedFactor(double hubM) {
        return windFactor * shearFactor(heightOfWindM(hubM), hubM, Math.min(roughnessM, hubM / 2));
    }

    /** Whether the wind is a table or a series, at one height or several. */
    public boolean isListed() {
        WindData level = wind instanceof WindData.Profile profile
                ? profile.levels().get(0).wind()
                : wind;
        return level instanceof WindData.Table || level instanceof WindData.Series;
    }

    public boolean isProfile() {
        return wind instanceof WindData.Profile;
    }

    private double heightOfWindM(double hubM) {
        return wind instanceof WindData.Profile profile ? WindLevels.nearestHeightM(profile, hubM) : windHeightM;
    }

    /** The park's setting goes before what the levels state. */
    private OptionalDouble turbulence(double hubM) {
        return wind instanceof WindData.Profile profile && !hasOwnTurbulence
                ? WindLevels.turbulence(profile, hubM)
                : OptionalDouble.empty();
    }

    private Resources.LocalRose rose(Position place, double hubM) {
        if (wind instanceof WindData.Resource resource) {
            return Resources.at(resource, place, hubM);
        }
        if (wind instanceof WindData.Spots spots) {
            return Resources.at(spots, place, hubM);
        }
        if (isListed()) {
            return new Resources.LocalRose(LISTED, heightOfWindM(hubM));
        }
        WindData rose = wind instanceof WindData.Profile profile ? WindLevels.at(profile, hubM) : wind;
        return new Resources.LocalRose(((WindData.Rose) rose).sectors(), heightOfWindM(hubM));
    }

    private double shearFactor(double fromM, double toM, double lengthM) {
        return switch (shear) {
            case LOG -> StrictMath.log(toM / lengthM) / StrictMath.log(Math.max(2, fromM / lengthM));
            case POWER -> StrictMath.pow(toM / fromM, exponent);
            case NONE -> 1;
        };
    }

    /** Dry air in an isothermal atmosphere: Falces (2015), equation 3.23. */
    private OptionalDouble density(Position place, double hubM) {
        if (temperatureC.isEmpty()) {
            return densityKgM3;
        }
        double groundM = terrain.elevation()
                .map(grid -> Grids.at(grid, place))
                .filter(Double::isFinite)
                .orElse(elevationM);
        double kelvin = temperatureC.getAsDouble() + ZERO_CELSIUS_K;
        return OptionalDouble.of(353.05 / kelvin * StrictMath.exp(-0.034 * (groundM + hubM) / kelvin));
    }
}
