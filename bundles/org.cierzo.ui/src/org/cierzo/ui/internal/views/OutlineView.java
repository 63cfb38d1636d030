package org.cierzo.ui.internal.views;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.edit.Parks;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Icons;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The elements of a park, by kind. */
public final class OutlineView extends DocumentView {
    /** A longer list starts folded. */
    private static final int MOST_UNFOLDED = 6;

    private record Group(String title, String icon, Function<Park, List<? extends Element>> members) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Boundary", "boundary", park -> park.getSite().getParcels()),
            new Group("Forbidden zones", "forbidden", park -> park.getSite().getForbiddenZones()),
            new Group("Cost zones", "cost-zone", park -> park.getSite().getCostZones()),
            new Group("Roads", "road", Park::getRoads),
            new Group("Tracks", "track", Park::getTracks),
            new Group("HV lines", "hv-line", Park::getHvLines),
            new Group("Substations", "substation", Park::getSubstations),
            new Group("Cables", "cable", Park::getCables),
            new Group("Pictures", "picture", park -> park.getSite().getPictures()),
            new Group("Turbine types", "curve", Park::getTurbineTypes),
            new Group("Turbines", "turbine", Park::getTurbines));

    /** By the class of another bundle's elements. The tree tells groups apart by their identity. */
    private final Map<EClass, Group> ofExtensions = new HashMap<>();

    private List<Object> listed;

    private boolean following;

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Park park = document.park();
        TreeViewer tree = new TreeViewer(parent, SWT.MULTI);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content(park, () -> groups(park)));
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                item -> text(park, item), item -> item instanceof Group group ? Icons.image(group.icon()) : null));
        tree.setInput(park);
        listed = List.of();
        tree.addSelectionChangedListener(event -> {
            if (!following) {
                document.select(Arrays.stream(event.getStructuredSelection().toArray())
                        .<Element>flatMap(item -> item instanceof Group group
                                ? group.members().apply(park).stream()
                                : Stream.of((Element) item))
                        .toList());
            }
        });
        tree.addDoubleClickListener(event -> Elements.box(document.selection())
                .ifPresent(box -> document.view().map().reveal(box.centre())));
        Runnable refresh = () -> refresh(tree, document);
        UiThread.follow(tree.getControl(), document, refresh, Topic.MODEL, Topic.SELECTION);
    }

    private void refresh(TreeViewer tree, ParkDocument document) {
        Park park = document.park();
        List<Object> now = Parks.elements(park).stream()
                .flatMap(element -> Stream.of(element, text(park, element)))
                .toList();
        following = true;
        if (!now.equals(listed) && !document.isPreviewing()) {
            Set<Object> known = new HashSet<>(listed);
            listed = now;
            tree.refresh();
            groups(park)
                    .filter(group -> group.members().apply(park).size() <= MOST_UNFOLDED
                            && group.members().apply(park).stream().noneMatch(known::contains))
                    .forEach(group -> tree.setExpandedState(group, true));
        }
        if (!tree.getTree().isFocusControl() || document.selection().isEmpty()) {
            tree.setSelection(new StructuredSelection(document.selection()), true);
        }
        following = false;
    }

    private Stream<Group> groups(Park park) {
        return Stream.concat(
                GROUPS.stream(),
                extensionElements(park)
                        .map(element -> ofExtensions.computeIfAbsent(
                                element.eClass(),
                                type -> new Group(
                                        NewElements.kindOf(element) + "s",
                                        "layers",
                                        now -> extensionElements(now)
                                                .filter(each -> each.eClass() == type)
                                                .toList())))
                        .distinct());
    }

    private static Stream<Element> extensionElements(Park park) {
        return park.getExtensions().stream()
                .flatMap(extension -> extension.eContents().stream())
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    private static String text(Park park, Object item) {
        if (item instanceof Group group) {
            int count = group.members().apply(park).size();
            return group.title() + (count > 1 ? " (" + count + ")" : "");
        }
        return Parks.label((Element) item)
                + (item instanceof MapElement element && element.isLocked() ? " (locked)" : "");
    }

    private record Content(Park park, Supplier<Stream<Group>> groups) implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return groups.get().filter(this::hasChildren).toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            return item instanceof Group group ? group.members().apply(park).toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object item) {
            return groups.get()
                    .filter(group -> group.members().apply(park).contains(item))
                    .findFirst()
                    .orElse(null);
        }

        @Override
        public boolean hasChildren(Object item) {
            return item instanceof Group group && !group.members().apply(park).isEmpty();
        }
    }
}
