package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.design.evaluation.Evaluation;
import org.eclipse.core.runtime.IProgressMonitor;

/** A layer that shades the ground. */
public interface RasterLayer extends MapLayer {
    /** Called in the background, for a park that has been scored and is not being dragged. {@link Cells} makes rasters. */
    Optional<Shade> raster(Evaluation evaluation, MapViewport viewport, IProgressMonitor monitor);
}
