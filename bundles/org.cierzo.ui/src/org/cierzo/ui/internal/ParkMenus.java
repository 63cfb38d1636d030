package org.cierzo.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.files.Dialogs;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Memory;
import org.cierzo.ui.files.Plants;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The submenus that list parks to open. */
public final class ParkMenus {
    private ParkMenus() {}

    /** The files that were opened or saved last. */
    public static final class Recent extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return items(Memory.recentFiles().stream().map(file -> item(file, () -> Documents.open(Path.of(file)))));
        }
    }

    /** An example opens as a copy without a file, so it cannot be spoilt. */
    public static final class Offered extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return items(Stream.concat(
                    Examples.all().stream()
                            .map(example -> item(example.name(), () -> Documents.open(EcoreUtil.copy(example.park())))),
                    Examples.files(PlantFiles.EXTENSION)
                            .map(file -> item(
                                    "Hybrid plant: " + SafeFiles.stem(file),
                                    () -> Dialogs.attempt("Open", () -> Plants.open(PlantFiles.load(file)))))));
        }
    }

    private static IContributionItem[] items(Stream<IAction> actions) {
        List<IAction> all = new ArrayList<>(actions.toList());
        if (all.isEmpty()) {
            all.add(item("None", () -> {}));
            all.get(0).setEnabled(false);
        }
        return all.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }

    /** JFace takes what follows a last @ for a key, so one is added. */
    private static IAction item(String text, Runnable action) {
        return new Action(LegacyActionTools.escapeMnemonics(text) + (text.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                action.run();
            }
        };
    }
}
