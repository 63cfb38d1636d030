package org.cierzo.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.cierzo.model.Wind;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.ElementFields;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** Starts a park. Whatever is left open here can be chosen later in the editor. */
public final class NewParkWizard extends Wizard {
    private static final String LATER = "choose later";

    private final Park park = Parks.empty();
    private final Map<String, Wind> winds = Examples.winds();
    private final Map<String, TurbineType> types = Examples.turbineTypes();
    private String wind = LATER;
    private String type = LATER;
    private FieldForm<Park> form;

    public NewParkWizard() {
        setWindowTitle("New Park");
        park.setName("New park");
        addPage(new WizardPage("park", "New park", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("Then draw the site on the map, or import it.");
                Composite page = Layouts.page(parent);
                form = new FieldForm<>(page, Committer.AT_ONCE);
                Layouts.wide(form.control());
                form.show(fields(), List.of(park));
                setControl(page);
            }
        });
    }

    @Override
    public boolean performFinish() {
        Committer.flush();
        if (form.hasError()) {
            return false;
        }
        park.setWind(winds.get(wind));
        Optional.ofNullable(types.get(type)).ifPresent(chosen -> NewElements.type(park, chosen));
        Parks.assignIds(park);
        Documents.open(park);
        return true;
    }

    private List<Field<Park>> fields() {
        List<Field<Park>> fields = new ArrayList<>(ElementFields.ofPark());
        fields.add(
                fields.size() - 1,
                Field.choice("Wind", orLater(winds), name -> name, any -> wind, (any, chosen) -> wind = chosen));
        fields.add(
                fields.size() - 1,
                Field.choice(
                        "Turbine type", orLater(types), name -> name, any -> type, (any, chosen) -> type = chosen));
        return fields;
    }

    private static List<String> orLater(Map<String, ?> offers) {
        return Stream.concat(Stream.of(LATER), offers.keySet().stream()).toList();
    }
}
