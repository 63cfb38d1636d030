package org.cierzo.ui.pages;

import java.util.function.BiConsumer;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.NetworkKeys;
import org.eclipse.swt.widgets.Composite;

/** The editor's page for the rules, prices and catalogues of the electrical system. */
public final class ElectricalPage implements EditorPage {
    @Override
    public void create(Composite parent, ParkDocument document) {
        SubPages tabs = new SubPages(parent);
        Composite columns = tabs.addColumns("Settings");
        BiConsumer<String, String> section = (title, prefix) -> SettingsSection.addForm(
                SettingsSection.section(columns, title), document, SettingsSection.startingWith(document, prefix));
        section.accept("Network", NetworkKeys.CABLE_PREFIX);
        section.accept("Voltages and losses", NetworkKeys.ELECTRICAL_PREFIX);
        section.accept("Genetic algorithms", NetworkKeys.CABLE_GA_PREFIX);
        tabs.add("MV conductors", CataloguePanel.ofConductors(tabs.folder(), document, Level.MV));
        tabs.add("HV conductors", CataloguePanel.ofConductors(tabs.folder(), document, Level.HV));
        tabs.add("Transformers", CataloguePanel.ofTransformers(tabs.folder(), document));
    }
}
