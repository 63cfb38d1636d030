package org.cierzo.ui.internal;

import java.util.List;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.core.registry.Catalog;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.widgets.Memory;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MCommandsFactory;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.jface.action.LegacyActionTools;

/** The menu items that are made when their menu opens. */
public final class ParkMenus {
    private ParkMenus() {}

    /** The files that were opened or saved last. */
    public static final class RecentFiles {
        @AboutToShow
        public void fill(List<MMenuElement> items, MApplication application) {
            MCommand open = application.getCommand("org.cierzo.ui.commands.open");
            Memory.recentFiles().forEach(file -> items.add(item(file, open, file)));
            sayIfEmpty(items);
        }
    }

    /** The parks and plants that come with Cierzo. */
    public static final class ExampleFiles {
        @AboutToShow
        public void fill(List<MMenuElement> items, MApplication application) {
            MCommand open = application.getCommand("org.cierzo.ui.commands.openExample");
            Examples.all().forEach(example -> items.add(item(example.name(), open, example.id())));
            Examples.files(PlantFiles.EXTENSION)
                    .forEach(file -> items.add(item("Hybrid plant: " + SafeFiles.stem(file), open, file.toString())));
            sayIfEmpty(items);
        }
    }

    /** The declared operations that ask for a place in the Run menu. */
    public static final class DeclaredOperations {
        @AboutToShow
        public void fill(List<MMenuElement> items, MApplication application) {
            MCommand open = application.getCommand("org.cierzo.ui.commands.operation");
            Catalog.installed().all(ParkOperation.POINT).stream()
                    .filter(operation -> !operation.attribute("menu").equals("false"))
                    .forEach(operation -> items.add(item(operation.name() + "…", open, operation.id())));
        }
    }

    private static MMenuElement item(String label, MCommand command, String argument) {
        MParameter parameter = MCommandsFactory.INSTANCE.createParameter();
        parameter.setName(command.getParameters().get(0).getElementId());
        parameter.setValue(argument);
        MHandledMenuItem item = MMenuFactory.INSTANCE.createHandledMenuItem();
        item.setLabel(LegacyActionTools.escapeMnemonics(label));
        item.setCommand(command);
        item.getParameters().add(parameter);
        return item;
    }

    private static void sayIfEmpty(List<MMenuElement> items) {
        if (items.isEmpty()) {
            MMenuItem none = MMenuFactory.INSTANCE.createDirectMenuItem();
            none.setLabel("None");
            none.setEnabled(false);
            items.add(none);
        }
    }
}
