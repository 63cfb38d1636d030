package org.cierzo.ui.files;

import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.Storage;
import org.cierzo.app.documents.Topic;
import org.cierzo.report.draw.Colours;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Says above the editor that another program has changed the file, and asks which version holds. */
public final class DiskBanner {
    private static final int PALE_YELLOW = 0xFFFDF3D0;

    public DiskBanner(Composite parent, Document<?> document) {
        Storage<?> storage = document.storage();
        Composite banner = Layouts.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(banner);
        banner.setBackground(Images.colour(PALE_YELLOW));
        Label text = Layouts.paragraph(banner);
        ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
        text.setBackground(banner.getBackground());
        text.setForeground(Images.colour(Colours.TEXT));
        Button reload = Layouts.button(banner, "Reload", storage::acceptOutside);
        Layouts.button(banner, "Keep mine", storage::ignoreOutside);
        Runnable refresh = () -> {
            storage.conflict().ifPresent(outside -> {
                reload.setEnabled(outside.value().isPresent());
                Layouts.setText(
                        text,
                        outside.value().isPresent()
                                ? "The file has changed on disk, and so has what is here. Reloading can be undone."
                                : "The file can no longer be read. "
                                        + outside.cause().orElse(""));
            });
            Layouts.setShown(banner, storage.conflict().isPresent());
        };
        UiThread.follow(banner, document, refresh, Topic.FILE);
    }
}
