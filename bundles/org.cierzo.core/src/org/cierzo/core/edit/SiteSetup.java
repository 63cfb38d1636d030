package org.cierzo.core.edit;

import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ShapeData;
import org.cierzo.model.Parcel;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** What a user states about a site because its files do not. */
public final class SiteSetup {

    private SiteSetup() {}

    public static void addCircle(Park park, ShapeData.Disc disc, boolean replace) {
        Optional<Shapes.Flaw> flaw = Shapes.flaw(disc);
        if (flaw.isPresent()) {
            throw new InputException("the circle " + flaw.get().cause());
        }
        if (replace) {
            park.getSite().getParcels().clear();
        }
        Parcel parcel = ParkFactory.eINSTANCE.createParcel();
        parcel.setName("Boundary " + (park.getSite().getParcels().size() + 1));
        parcel.setShape(Parks.circle(disc.centre(), disc.radiusM()));
        park.getSite().getParcels().add(parcel);
        Parks.assignIds(park);
    }

    /** Labels the park's coordinates; nothing is projected. */
    public static void setCrs(Park park, String code) {
        park.setCrs(label(Optional.ofNullable(park.getCrs()), Crs.of(code)));
    }

    /** The code of a system that a park can take, given the one that it has. */
    public static String label(Optional<String> present, Crs system) {
        if (!system.isMetres() || system.code().isEmpty()) {
            throw new InputException(
                    system + (system.isDegrees() ? " is in degrees of longitude and latitude" : " cannot be a park's")
                            + "; a park needs an EPSG code in metres, such as that of a UTM zone");
        }
        if (present.isPresent() && !present.equals(system.code())) {
            throw new InputException("the park is in " + present.get() + ", and no file with places in "
                    + system.code().get() + " is given");
        }
        return system.code().get();
    }
}
