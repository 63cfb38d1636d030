package org.cierzo.ui.internal;

import java.util.List;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.collect.Lists;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.widgets.Icons;
import org.cierzo.ui.widgets.Memory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the window, and tells its views and commands which park is in front. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String SIZE = "window";

    private Document<?> document;
    private Runnable stopListening = () -> {};

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setTitle("Cierzo");

        configurer.setInitialSize(size());
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(Imports.dropListener());
    }

    @Override
    public void postWindowCreate() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        shell.setImage(Icons.image("cierzo"));
        shell.addDisposeListener(event -> {
            Point size = shell.getSize();
            Memory.put(SIZE, List.of(size.x + " " + size.y));
        });

        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                refresh();
            }
        });
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                    follow(Documents.of(editor).orElse(null));
                }
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Documents.of(part.getPart(false)).ifPresent(closed -> {
                    if (closed == document) {
                        follow(null);
                    }
                    closed.close();
                });
            }
        });
    }

    /** Views and handlers get the document by injection, and as a park if it is one. */
    private void follow(Document<?> next) {
        if (next == document) {
            return;
        }
        stopListening.run();
        document = next;
        IEclipseContext context = getWindowConfigurer().getWindow().getService(IEclipseContext.class);
        context.set(ParkDocument.class, next instanceof ParkDocument park ? park : null);
        context.set(Document.class, next);
        stopListening = next == null
                ? () -> {}
                : next.listen(topic -> {
                    if (topic != Topic.POINTER && topic != Topic.PREVIEW && topic != Topic.RESULTS) {
                        refresh();
                    }
                });

        refresh();
        // The workbench is in the middle of activating a part.
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing() && !Perspectives.isShown(Perspectives.RESULTS)) {
                Perspectives.show(Perspectives.forEditor());
            }
        });
    }

    private void refresh() {
        // Menus ask their handlers when they open, but tool bars only when told to.
        getWindowConfigurer()
                .getWindow()
                .getService(IEventBroker.class)
                .post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        String title = document == null
                ? "Cierzo"
                : (document.isDirty() ? "*" : "") + document.storage().title() + " - Cierzo";

        if (!title.equals(getWindowConfigurer().getTitle())) {
            getWindowConfigurer().setTitle(title);
        }
    }

    private static Point size() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        String[] size = Lists.find(Memory.get(SIZE), text -> text.matches("\\d{3,5} \\d{3,5}"))
                .orElse("1500 950")
                .split(" ");
        return new Point(
                Math.min(screen.width, Integer.parseInt(size[0])), Math.min(screen.height, Integer.parseInt(size[1])));
    }
}
