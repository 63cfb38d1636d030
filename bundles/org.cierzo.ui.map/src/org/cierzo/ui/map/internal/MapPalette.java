package org.cierzo.ui.map.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cierzo.ui.map.internal.tools.ArraySteps;
import org.cierzo.ui.map.internal.tools.CableTool;
import org.cierzo.ui.map.internal.tools.PanTool;
import org.cierzo.ui.map.internal.tools.RulerTool;
import org.cierzo.ui.map.internal.tools.Sketch;
import org.cierzo.ui.map.internal.tools.SketchTool;
import org.cierzo.ui.map.internal.tools.Sketches;
import org.cierzo.ui.widgets.Icons;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The tools beside the map. */
final class MapPalette {
    private static final int ICON_AND_MARGINS_PX = 36;

    private MapPalette() {}

    static void create(Composite parent, ParkMap map) {
        ArraySteps steps = new ArraySteps(map);
        PaletteRoot root = new PaletteRoot();
        ToolEntry select = entry("Select", "select", "Select, move and reshape", SelectionTool::new);
        root.add(group(List.of(
                select,
                entry("Pan", "pan", "Drag the map. The middle button does so in any tool", () -> new PanTool(map)),
                entry("Ruler", "ruler", "Measure distances and bearings", () -> new RulerTool(map)))));
        for (List<Sketch> sketches : Sketches.groups(steps)) {
            root.add(new PaletteSeparator());
            root.add(group(sketches.stream()
                    .map(sketch -> entry(
                            sketch.label(),
                            sketch.icon(),
                            sketch.form().advice(),
                            () -> new SketchTool(map, sketch, steps)))
                    .toList()));
        }
        root.add(group(List.of(entry("Cable", "cable", CableTool.ADVICE, () -> new CableTool(map)))));
        root.setDefaultEntry(select);

        PaletteViewer palette = new PaletteViewer();
        Control control = palette.createControl(parent);
        EditDomain domain = map.viewer().getEditDomain();
        domain.setPaletteViewer(palette);
        domain.setPaletteRoot(root);
        // So that Esc and Enter reach the tool before the map has been clicked.
        palette.addPaletteListener((viewer, tool) -> control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed() && control.isFocusControl()) {
                map.canvas().setFocus();
            }
        }));
        int textPx = Sketches.groups(steps).stream()
                .flatMap(List::stream)
                .mapToInt(sketch -> FigureUtilities.getTextWidth(sketch.label(), control.getFont()))
                .max()
                .orElseThrow();
        GridDataFactory.fillDefaults().hint(textPx + ICON_AND_MARGINS_PX, 10).applyTo(control);
    }

    private static PaletteGroup group(List<ToolEntry> entries) {
        PaletteGroup group = new PaletteGroup("");
        entries.forEach(group::add);
        return group;
    }

    private static ToolEntry entry(String label, String icon, String description, Supplier<Tool> tool) {
        return new ToolEntry(label, description, Icons.descriptor(icon), Icons.descriptor(icon)) {
            @Override
            public Tool createTool() {
                return tool.get();
            }
        };
    }
}
