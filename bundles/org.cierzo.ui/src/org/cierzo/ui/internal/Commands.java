package org.cierzo.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.files.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;

/** Gives the commands of plugin.xml their handlers. They hold for the whole window, whichever part has the focus. */
final class Commands {
    static final String OWN = "org.cierzo.ui.commands.";

    private final IWorkbenchWindow window;
    private final List<Handler> handlers = new ArrayList<>();
    private Optional<ParkDocument> document = Optional.empty();
    private Optional<PlantDocument> plant = Optional.empty();

    Commands(IWorkbenchWindow window) {
        this.window = window;
    }

    void follow(Optional<ParkDocument> next, Optional<PlantDocument> nextPlant) {
        document = next;
        plant = nextPlant;
        refresh();
    }

    void refresh() {
        handlers.forEach(Handler::refresh);
        window.getService(IEventBroker.class).post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    }

    Handler always(String id, Consumer<ExecutionEvent> action) {
        Handler handler = new Handler(id, action);
        handlers.add(handler);
        window.getService(IHandlerService.class).activateHandler(id, handler);
        return handler;
    }

    /** For a command that needs an open park. */
    Handler onPark(String id, Consumer<ParkDocument> action) {
        return always(id, event -> document.ifPresent(action)).when(any -> true);
    }

    /** One command's action, and when it is on offer. */
    final class Handler extends AbstractHandler implements IElementUpdater {
        private final String id;
        private Consumer<ExecutionEvent> action;
        private BooleanSupplier enabled = () -> true;
        private Consumer<UIElement> presentation;
        private boolean leftToText;

        private Handler(String id, Consumer<ExecutionEvent> action) {
            this.id = id;
            this.action = action;
        }

        Handler when(Predicate<ParkDocument> condition) {
            enabled = () -> document.filter(condition).isPresent();
            refresh();
            return this;
        }

        /** What it does while a plant is in front. Call it last. */
        Handler orOnPlant(Consumer<PlantDocument> onPlant, Predicate<PlantDocument> condition) {
            BooleanSupplier forPark = enabled;
            enabled = () -> plant.map(condition::test).orElseGet(forPark::getAsBoolean);
            action = action.andThen(event -> plant.ifPresent(onPlant));
            return this;
        }

        /** Sets the text or the tick of its menu items. */
        Handler presented(BiConsumer<UIElement, ParkDocument> update) {
            presentation = element -> document.ifPresent(shown -> update.accept(element, shown));
            return this;
        }

        /** For a tick that holds without a park too. */
        Handler ticked(BooleanSupplier condition) {
            presentation = element -> element.setChecked(condition.getAsBoolean());
            return this;
        }

        /** While text is being edited, the keys keep their usual meaning. */
        Handler exceptInText() {
            leftToText = true;
            return this;
        }

        @Override
        public Object execute(ExecutionEvent event) {
            Committer.flush();
            Dialogs.attempt("Cierzo", () -> action.accept(event));
            return null;
        }

        @Override
        public boolean isHandled() {
            Control focus =
                    Display.getCurrent() == null ? null : Display.getCurrent().getFocusControl();
            return !(leftToText && (focus instanceof Text));
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public void updateElement(UIElement element, Map parameters) {
            if (presentation != null) {
                presentation.accept(element);
            }
        }

        private void refresh() {
            setBaseEnabled(enabled.getAsBoolean());
            if (presentation != null) {
                window.getService(ICommandService.class).refreshElements(id, null);
            }
        }
    }
}
