package org.cierzo.io.internal.gis;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;

/**
 * The attributes that Cierzo understands, with their titles in its own exports, in public registers (USWTDB, MaStR,
 * OpenStreetMap) and in English, German, Spanish and French. An earlier title is preferred to a later one.
 */
enum Field {
    NAME(
            "name label turbine wtg turbineid turbinename wtgid wtgname bezeichnung anzeigenamedereinheit namestromerzeugungseinheit"
                    + " nombre nom attr1 ref id caseid einheitmastrnummer"),
    ROLE("role"),
    /** It may hold a role, as substation, or a turbine's model. */
    KIND("type typ tipo kind category power"),
    TYPE(
            "turbinetype model wtgtype turbinemodel wtgmodel tmodel typenbezeichnung anlagentyp weatyp modell modelo modele"
                    + " generatormodel"),
    /** WindFarmer's layouts have their type here. */
    THIRD("attr3"),
    HUB_HEIGHT("hubheight hub hh thh hubht hubhgt hubh heighthub turbinehubheight nabenhoehe nabenhohe nabenhoe nh"
            + " nabenhohederwindenergieanlage alturabuje alturadebuje alturadelbuje hbuje hauteurmoyeu hauteurdumoyeu hmoyeu"
            + " htmoyeu htnacelle hauteurnacelle hauteurmatnacelle"),
    /** Cierzo's exports give it for people and other programs. */
    HUB_OF_TYPE("typehub"),
    ROTOR("rotordiameter rotor diameter rotordiam rotordia rotord trd rd rotordurchmesser"
            + " rotordurchmesserderwindenergieanlage diametrorotor diametro diametrerotor diamrotor diametre"),
    STATUS(
            "status state operationalstatus developmentstatus betriebsstatus einheitbetriebsstatus estado situacion statut"
                    + " etat etatmat etateolienne"),
    /** The date on which a turbine was taken down, or a flag. */
    REMOVED("decommissioned decommissioningdate decommissioningyear decomyear dyear datumendgueltigestilllegung"
            + " datumderendgultigenstilllegung stilllegung stilllegungsdatum fechabaja datedemantelement removedpower"
            + " demolishedpower razedpower abandonedpower"),
    NEIGHBOUR("neighbour neighbor"),
    LOCKED("locked"),
    CURTAILMENT("curtail curtailment"),
    SETBACK("setback buffer abstand mindestabstand puffer retranqueo recul"),
    BARS("bars"),
    RADIUS("radius"),
    FOUNDATION("foundation"),
    ROUTING("routing"),
    HAULAGE("haulage"),
    LIMIT_KW("limitkw capacitykw"),
    LIMIT_MW("capacitymw");

    /** A shapefile cuts titles to so many bytes. */
    private static final int CUT_BYTES = 10;

    /** What is left of titles that may have meant other things, as hauteur_max does. */
    private static final List<String> UNTELLING =
            List.of("hauteurma", "hauteurdu", "alturade", "alturadel", "datumder", "generator");

    private static final List<String> LENGTH_ENDINGS =
            List.of("", "m", "inm", "meters", "metres", "ft", "inft", "feet");

    /**
     * What a title stands for.
     *
     * @param rank lower for a preferred title
     * @param unit as the title's end has it
     */
    record Title(Field field, int rank, String unit) {}

    private final List<String> titles;

    Field(String titles) {
        this.titles = List.of(titles.split(" "));
    }

    static Optional<Title> titled(String title) {
        String plain = plain(title);
        boolean cut = title.length() <= CUT_BYTES
                && title.getBytes(StandardCharsets.UTF_8).length >= CUT_BYTES
                && plain.length() > CUT_BYTES / 2
                && !UNTELLING.contains(plain);
        return Stream.of(false, cut)
                .flatMap(partly -> Stream.of(values()).flatMap(field -> field.matches(plain, partly)))
                .findFirst();
    }

    /** In lower case, without accents, spaces or signs. */
    static String plain(String text) {
        return Normalizer.normalize(Text.lower(text), Normalizer.Form.NFD).replaceAll("[^a-z0-9]", "");
    }

    private Stream<Title> matches(String plain, boolean partly) {
        boolean length =
                List.of(HUB_HEIGHT, HUB_OF_TYPE, ROTOR, SETBACK, RADIUS).contains(this);
        return IntStream.range(0, titles.size())
                .boxed()
                .flatMap(rank -> LENGTH_ENDINGS.stream()
                        .limit(length ? LENGTH_ENDINGS.size() : 1)
                        .filter(unit -> partly
                                ? (titles.get(rank) + unit).startsWith(plain)
                                : (titles.get(rank) + unit).equals(plain))
                        .map(unit -> new Title(this, rank, unit.replaceFirst("^in", ""))));
    }
}
