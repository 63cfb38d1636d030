package com.example.receptors;

import com.example.receptors.model.Receptor;
import com.example.receptors.model.ReceptorsFactory;
import java.util.List;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.model.Park;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.map.MapTool;

/** The tool of the palette. */
public final class ReceptorTool implements MapTool {
    @Override
    public List<Receptor> create(Park park, List<Position> points) {
        return List.of(NewElements.add(park, Parks.place(ReceptorsFactory.eINSTANCE.createReceptor(), points.get(0))));
    }
}
