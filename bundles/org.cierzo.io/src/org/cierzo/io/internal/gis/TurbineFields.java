package org.cierzo.io.internal.gis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Turbine;
import org.cierzo.model.TurbineType;

/** Reads what a point's attributes say of a turbine, and names those that may say more. */
final class TurbineFields {
    /** Few hubs are higher in metres, and few lower in feet. */
    private static final double HIGHEST_USUAL_HUB_M = 200;

    /** As {@link Field#plain} spells titles. */
    private static final Pattern OF_STATUS = Pattern.compile(
            "(?!tstate).*(status|statut|decom|stilll|ckbau|disused|proposed|planned|construction|enddate).*");

    private static final Pattern OF_HEIGHT =
            Pattern.compile(".*(hub|height|hgt|tower|naben|hoehe|hohe|altura|buje|hauteur|moyeu).*|tttlh|ht(max|mat)");
    private static final Pattern OF_TYPE =
            Pattern.compile(".*(model|typ|tipo|rated|capacity|leistung|potencia|puissance).*|tcap");

    private final Park park;
    private final ShapeRemarks remarks;
    private final Map<String, TurbineType> types = new HashMap<>();

    TurbineFields(Park park, ShapeRemarks remarks) {
        this.park = park;
        this.remarks = remarks;
    }

    /** Whether they leave no doubt that the point is a turbine. */
    static boolean describeTurbine(Attributes attributes) {
        return Stream.of(Field.HUB_HEIGHT, Field.HUB_OF_TYPE)
                        .anyMatch(field -> attributes.text(field).isPresent())
                || windFarmersType(attributes).isPresent();
    }

    void fill(Turbine turbine, Attributes attributes) {
        turbine.setHubHeightM(hubHeightM(attributes).orElse(null));
        turbine.getCurtailments()
                .addAll(Curtailments.parse(attributes.text(Field.CURTAILMENT).orElse("")));
        Optional<Double> rotorM = length(attributes, Field.ROTOR);
        Optional<String> type = attributes
                .text(Field.TYPE)
                .or(() -> windFarmersType(attributes))
                .or(() -> attributes.text(Field.KIND).filter(kind -> kind.matches(".*\\p{L}.*\\d\\d.*")));
        type.ifPresent(name -> turbine.setType(types.computeIfAbsent(name, any -> awaited(name, rotorM))));
        if (type.isEmpty()) {
            rotorM.ifPresent(diameterM -> remarks.warn(
                    "its field '" + attributes.title(Field.ROTOR).orElseThrow()
                            + "' gives rotors of %s, but a turbine has the rotor of its type; check that they agree",
                    Text.rounded(diameterM, 4) + " m"));
            attributes
                    .title(Field.KIND)
                    .filter(title -> !title.equalsIgnoreCase("power") && !isRole(attributes))
                    .ifPresent(this::unused);
        }
        for (String title : attributes.others()) {
            String plain = Field.plain(title);
            if (OF_STATUS.matcher(plain).matches()
                    || turbine.getHubHeightM() == null
                            && OF_HEIGHT.matcher(plain).matches()
                    || type.isEmpty() && OF_TYPE.matcher(plain).matches()) {
                unused(title);
            }
        }
    }

    private static boolean isRole(Attributes attributes) {
        return Text.lower(attributes.text(Field.KIND).orElse("")).matches("(wind ?)?turbine|wtg|neighbou?r");
    }

    private static Optional<String> windFarmersType(Attributes attributes) {
        return attributes.text(Field.THIRD).filter(text -> text.matches("(?i).*(turbine|\\d ?[km]w).*"));
    }

    private void unused(String title) {
        remarks.warn(
                "its field %s may say something of the turbines, and is not used; hub_height_m, turbine_type and status are",
                title);
    }

    private Optional<Double> hubHeightM(Attributes attributes) {
        Optional<Double> heightM = length(attributes, Field.HUB_HEIGHT);
        if (heightM.orElse(0.0) > HIGHEST_USUAL_HUB_M && !attributes.hasUnit(Field.HUB_HEIGHT)) {
            remarks.warn(
                    "hub heights of %s are read as metres, though they may be feet; a field called hub_ft is in feet",
                    Text.plain(heightM.get()));
        }
        return heightM;
    }

    /** Registers write zero, a number below it or a word where they do not know. */
    private Optional<Double> length(Attributes attributes, Field field) {
        try {
            return attributes.metres(field).filter(lengthM -> lengthM > 0);
        } catch (InputException e) {
            remarks.warn(
                    "its field '" + attributes.title(field).orElseThrow()
                            + "' has %s, which is no length, so the type's is used",
                    attributes.text(field).orElseThrow());
            return Optional.empty();
        }
    }

    /** A type without a curve, which the merge matches with a real one. */
    private TurbineType awaited(String name, Optional<Double> rotorM) {
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setName(ParkElements.printable(name));
        rotorM.ifPresent(type::setRotorDiameterM);
        park.getTurbineTypes().add(type);
        return type;
    }
}
