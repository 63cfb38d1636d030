package org.cierzo.ui.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Labelled controls for the fields of one object or of several. An entry goes to all of them. */
public final class FieldForm<T> {
    private final Composite root;
    private final Composite grid;
    private final Notice notice;
    private final Committer committer;
    private final List<FieldControl> controls = new ArrayList<>();
    private List<Field<T>> fields = List.of();
    private List<? extends T> targets = List.of();
    private int columns = 1;
    private boolean live;

    public FieldForm(Composite parent, Committer committer) {
        this.committer = committer;
        root = Layouts.column(parent);
        grid = new Composite(root, SWT.NONE);
        Layouts.wide(grid);
        notice = new Notice(root);
    }

    public Composite control() {
        return root;
    }

    /** Puts so many fields side by side. Call it before {@link #show}. */
    public FieldForm<T> inColumns(int count) {
        columns = count;
        return this;
    }

    /** Takes a value as soon as it is typed, and complains only once it is entered. Call it before {@link #show}. */
    public FieldForm<T> live() {
        live = true;
        return this;
    }

    /** Controls are made anew only if the fields look different, so the focus stays where it is. */
    public void show(List<Field<T>> nextFields, List<? extends T> nextTargets) {
        boolean sameLooks = looks(nextFields).equals(looks(fields));
        if (!sameLooks || !nextTargets.equals(targets)) {
            notice.clear();
            List.copyOf(controls).forEach(FieldControl::commitTyping);
        }
        fields = nextFields;
        targets = List.copyOf(nextTargets);
        if (!sameLooks) {
            build();
        }
        fill();
    }

    /** True while the last entry stands refused. */
    public boolean hasError() {
        return notice.isShown();
    }

    private void build() {
        controls.clear();
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults().numColumns(2 * columns).spacing(8, 3).applyTo(grid);
        for (int i = 0; i < fields.size(); i++) {
            int index = i;
            controls.add(new FieldControl(grid, fields.get(i).look(), text -> enter(fields.get(index), text)));
            if (live) {
                controls.get(i)
                        .onTyping(text -> Outcome.of(() -> {
                            commit(fields.get(index), text);
                            return text;
                        }));
            }
        }
        Layouts.changed(grid);
    }

    private void fill() {
        for (int i = 0; i < controls.size(); i++) {
            List<String> values = targets.stream()
                    .map(fields.get(i).read())
                    .distinct()
                    .limit(2)
                    .toList();
            controls.get(i).show(values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty());
        }
    }

    private void enter(Field<T> field, String text) {
        notice.attempt(() -> commit(field, text));
        if (!root.isDisposed()) {
            fill();
        }
    }

    private void commit(Field<T> field, String text) {
        List<? extends T> edited = targets;
        committer.commit("Set " + field.look().label(), () -> edited.forEach(target -> field.enter(target, text)));
    }

    private static <T> List<Field.Look> looks(List<Field<T>> fields) {
        return fields.stream().map(Field::look).toList();
    }
}
