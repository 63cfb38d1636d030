package org.cierzo.ui.pages;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.network.catalogue.Level;
import org.eclipse.swt.widgets.Composite;

/** The editor's page for the rules, prices and catalogues of the electrical system. */
public final class ElectricalPage implements EditorPage {
    @Override
    public void create(Composite parent, ParkDocument document) {
        SubPages tabs = new SubPages(parent);
        SettingsSection.addGroups(tabs.addColumns("Settings"), document, "electrical");

        tabs.add("MV conductors", CataloguePanel.ofConductors(tabs.folder(), document, Level.MV));
        tabs.add("HV conductors", CataloguePanel.ofConductors(tabs.folder(), document, Level.HV));
        tabs.add("Transformers", CataloguePanel.ofTransformers(tabs.folder(), document));
    }
}
