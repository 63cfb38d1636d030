package org.cierzo.network.catalogue;

import java.util.List;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.text.Text;

/** What a park uses where it lists no equipment of its own. The prices are in euros of their sources' years. */
public final class DefaultCatalogue {
    public static final String CREDIT =
            "MV conductors from Falces (2015); HV conductors and transformers from González (2013)";

    /** Falces (2015), annex II. */
    public static final List<CatalogueData.Conductor> MV = List.of(
            conductor(25, 165, 0.926, 0.245, 11.26),
            conductor(35, 195, 0.668, 0.235, 12.84),
            conductor(70, 280, 0.341, 0.216, 14.68),
            conductor(95, 335, 0.246, 0.206, 16.36),
            conductor(150, 420, 0.158, 0.195, 18.54),
            conductor(240, 540, 0.096, 0.182, 21.41),
            conductor(300, 610, 0.077, 0.176, 25.73),
            conductor(400, 685, 0.06, 0.171, 30.17));

    /** González (2013), rated by current, at 1.2 pesos to the euro. It gives no reactances. */
    public static final List<CatalogueData.Conductor> HV = List.of(
            conductor(70, 182, 0.6136, 0, 24.6),
            conductor(95, 219, 0.4261, 0, 27),
            conductor(150, 290, 0.2869, 0, 30),
            conductor(240, 375, 0.1962, 0, 33),
            conductor(300, 433, 0.15, 0, 36));

    /** Likewise, with the loss that each resistance gives at the rating. It gives no no-load losses. */
    public static final List<CatalogueData.Transformer> TRANSFORMERS = List.of(
            transformer(630, 5.645, 65_000),
            transformer(2500, 23.44, 90_000),
            transformer(10_000, 80.78, 200_000),
            transformer(20_000, 120, 300_000),
            transformer(30_000, 160, 400_000));

    private DefaultCatalogue() {}

    /** The park's lists, with a default one for each that is empty. */
    public static CatalogueData completing(CatalogueData own) {
        return new CatalogueData(
                own.mv().isEmpty() ? MV : own.mv(),
                own.hv().isEmpty() ? HV : own.hv(),
                own.transformers().isEmpty() ? TRANSFORMERS : own.transformers());
    }

    private static CatalogueData.Conductor conductor(
            int sectionMm2, double ampacityA, double resistance, double reactance, double pricePerM) {
        return new CatalogueData.Conductor(
                sectionMm2 + " mm²", sectionMm2, ampacityA, resistance, reactance, pricePerM);
    }

    private static CatalogueData.Transformer transformer(double ratingKva, double loadLossKw, double price) {
        return new CatalogueData.Transformer(Text.plain(ratingKva / 1000) + " MVA", ratingKva, loadLossKw, 0, price);
    }
}
