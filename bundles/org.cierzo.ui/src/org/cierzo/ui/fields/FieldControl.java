package org.cierzo.ui.fields;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The control for one field of a form. */
final class FieldControl {
    private static final String MIXED = "several values";
    private static final int TYPING_PAUSE_MS = 250;

    private final Field.Look look;
    private final Control control;
    private final Consumer<String> entry;

    /** What the control showed before the user typed. */
    private String shown = "";

    FieldControl(Composite parent, Field.Look look, Consumer<String> entry) {
        this.look = look;
        this.entry = entry;
        Label label = new Label(parent, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(look.title()));
        control = switch (look.kind()) {
            case FLAG -> checkBox(parent);
            case CHOICE -> combo(parent);
            case SHOWN_TEXT, SHOWN_NUMBER -> new Label(parent, SWT.NONE);
            case LONG_TEXT -> text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            case TEXT, NUMBER -> text(parent, SWT.SINGLE);
        };
        boolean tall = look.kind() == Field.Kind.LONG_TEXT;
        GridDataFactory.swtDefaults().span(tall ? 2 : 1, 1).applyTo(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(tall ? 2 : 1, 1)
                .hint(tall ? 140 : 90, tall ? 70 : SWT.DEFAULT)
                .applyTo(control);
        Stream.of(label, control).forEach(each -> each.setToolTipText(LegacyActionTools.escapeMnemonics(look.help())));
    }

    /** The value is empty if the objects differ. Text that is being typed stays. */
    void show(Optional<String> value) {
        String text = value.orElse("");
        if (control instanceof Text field) {
            if (!isBeingTyped() && !field.getText().equals(text)) {
                field.setText(text);
            }
            field.setMessage(value.isEmpty() ? MIXED : look.hint());
        } else if (control instanceof Button box) {
            box.setGrayed(value.isEmpty());
            box.setSelection(value.isEmpty() || text.equals(Field.YES));
        } else if (control instanceof Combo combo) {
            combo.deselectAll();
            combo.select(look.choices().indexOf(text));
        } else {
            ((Label) control).setText(LegacyActionTools.escapeMnemonics(value.orElse(MIXED)));
            control.setToolTipText(((Label) control).getText());
        }
        shown = text;
    }

    /** Passes on text that is being typed, after a short pause. The text stays as it is. */
    void onTyping(Consumer<String> draft) {
        if (control instanceof Text text) {
            Runnable pass = () -> {
                if (isBeingTyped()) {
                    draft.accept(text.getText());
                }
            };
            text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(TYPING_PAUSE_MS, pass));
        }
    }

    void commitTyping() {
        if (isBeingTyped()) {
            shown = ((Text) control).getText();
            entry.accept(shown);
        }
    }

    private boolean isBeingTyped() {
        return control instanceof Text text
                && !text.isDisposed()
                && !text.getText().equals(shown);
    }

    private Button checkBox(Composite parent) {
        Button box = new Button(parent, SWT.CHECK);
        box.addListener(SWT.Selection, event -> entry.accept(box.getSelection() ? Field.YES : ""));
        return box;
    }

    private Combo combo(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(look.choices().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                entry.accept(look.choices().get(combo.getSelectionIndex()));
            }
        });
        // Scrolling past a choice must not change the park.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    private Text text(Composite parent, int style) {
        Text text = new Text(parent, style | SWT.BORDER);
        text.addListener(SWT.DefaultSelection, event -> commitTyping());
        text.addListener(SWT.FocusOut, event -> commitTyping());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText(shown);
            }
            event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
        Committer.onFlush(text, this::commitTyping);
        return text;
    }
}
