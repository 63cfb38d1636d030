package org.cierzo.io;

import java.util.Locale;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.support.Parks;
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
        String crs = code.strip().toUpperCase(Locale.ROOT);
        if (!crs.matches("EPSG:[1-9]\\d{3,5}")) {
            throw new InputException("the coordinate system must be written as EPSG:N, not '" + code + "'");
        }
        // EPSG keeps this block for geographic systems.
        if (crs.matches("EPSG:4\\d{3}")) {
            throw new InputException(
                    crs + " is in degrees of longitude and latitude; a park needs metres, such as UTM");
        }
        if (park.getCrs() != null && !park.getCrs().equals(crs)) {
            throw new InputException(
                    "the park is in " + park.getCrs() + ", and files in " + crs + " are not projected");
        }
        park.setCrs(crs);
    }
}
