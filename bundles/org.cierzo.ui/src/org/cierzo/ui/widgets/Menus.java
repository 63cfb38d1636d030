package org.cierzo.ui.widgets;

import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Menus that are made for one choice. */
public final class Menus {
    private Menus() {}

    /** Opens under a button, and at the mouse for any other control. */
    public static void popUp(Control owner, Collection<String> choices, Consumer<String> chosen) {
        Menu menu = new Menu(owner);
        for (String choice : choices) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(LegacyActionTools.escapeMnemonics(choice));
            item.addListener(SWT.Selection, event -> chosen.accept(choice));
        }
        if (owner.getData(Menus.class.getName()) instanceof Menu earlier) {
            earlier.dispose();
        }
        owner.setData(Menus.class.getName(), menu);
        if (owner instanceof Button) {
            menu.setLocation(owner.toDisplay(0, owner.getSize().y));
        }
        menu.setVisible(true);
    }

    /** A button that offers the keys of a map, which is made when it is pressed. */
    public static <T> Button button(
            Composite parent, String text, Supplier<Map<String, T>> choices, Consumer<T> chosen) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text + " ▾");
        button.addListener(SWT.Selection, event -> {
            Map<String, T> offered = choices.get();
            popUp(button, offered.keySet(), key -> chosen.accept(offered.get(key)));
        });
        return button;
    }
}
