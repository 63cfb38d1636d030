package org.cierzo.ui.map.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;
import org.cierzo.ui.map.MapTool;
import org.cierzo.ui.map.internal.tools.ArraySteps;
import org.cierzo.ui.map.internal.tools.CableTool;
import org.cierzo.ui.map.internal.tools.DrawTool;
import org.cierzo.ui.map.internal.tools.DrawnShape;
import org.cierzo.ui.map.internal.tools.PanTool;
import org.cierzo.ui.map.internal.tools.RulerTool;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.core.runtime.ILog;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The tools beside the map. */
final class MapPalette {
    private static final int ICON_AND_MARGINS_PX = 36;

    private MapPalette() {}

    static void create(Composite parent, MapViewer map) {
        ArraySteps steps = new ArraySteps(map);
        PaletteGroup tools = new PaletteGroup("Tools");
        ToolEntry select = entry("Select", Icons.descriptor("select"), "Select, move and reshape", SelectionTool::new);
        tools.add(select);
        String panAdvice = "Drag the map. The middle button does so in any tool";
        tools.add(entry("Pan", Icons.descriptor("pan"), panAdvice, () -> new PanTool(map)));
        tools.add(
                entry("Ruler", Icons.descriptor("ruler"), "Measure distances and bearings", () -> new RulerTool(map)));
        String group = null;
        for (Contribution<MapTool> tool : map.document().catalog().byPriority(MapTool.POINT)) {
            if (!tool.attribute("group").equals(group)) {
                group = tool.attribute("group");
                tools.add(new PaletteSeparator());
            }
            ImageDescriptor icon = ResourceLocator.imageDescriptorFromBundle(tool.pluginId(), tool.attribute("icon"))
                    .orElse(null);
            shapeOf(tool)
                    .map(shape -> entry(tool.name(), icon, shape.advice(), () -> new DrawTool(map, tool, shape, steps)))
                    .ifPresent(tools::add);
        }
        tools.add(new PaletteSeparator());
        tools.add(entry("Cable", Icons.descriptor("cable"), CableTool.ADVICE, () -> new CableTool(map)));

        PaletteRoot root = new PaletteRoot();
        root.add(tools);
        root.setDefaultEntry(select);

        PaletteViewer palette = new PaletteViewer();
        Control control = palette.createControl(parent);
        EditDomain domain = map.getEditDomain();
        domain.setPaletteViewer(palette);
        domain.setPaletteRoot(root);
        // So that Esc and Enter reach the tool before the map has been clicked.
        palette.addPaletteListener((viewer, tool) -> control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed() && control.isFocusControl()) {
                map.canvas().setFocus();
            }
        }));
        List<?> entries = tools.getChildren();
        int textPx = entries.stream()
                .mapToInt(entry -> FigureUtilities.getTextWidth(((PaletteEntry) entry).getLabel(), control.getFont()))
                .max()
                .orElseThrow();
        GridDataFactory.fillDefaults().hint(textPx + ICON_AND_MARGINS_PX, 10).applyTo(control);
    }

    private static Optional<DrawnShape> shapeOf(Contribution<MapTool> tool) {
        Optional<DrawnShape> shape = Stream.of(DrawnShape.values())
                .filter(each -> Text.id(each).equals(tool.attribute("shape")))
                .findFirst();
        if (shape.isEmpty()) {
            ILog.of(MapPalette.class).warn(tool.fault("declares no known shape").getMessage());
        }
        return shape;
    }

    private static ToolEntry entry(String label, ImageDescriptor icon, String description, Supplier<Tool> tool) {
        return new ToolEntry(label, description, icon, icon) {
            @Override
            public Tool createTool() {
                return tool.get();
            }
        };
    }
}
