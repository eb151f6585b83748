package org.disipa.dynamics.kernel;

import java.util.List;
import org.disipa.Internal;

/** The separate springs of one model whose laws are made of straight lines. One call of a kernel advances them all. */
@Internal
public final class PiecewiseSprings {
    final int lanes;
    final BilinearLanes[] bilinear;
    final PeakOrientedLanes[] peakOriented;

    PiecewiseSprings(int lanes, List<BilinearLanes> bilinear, List<PeakOrientedLanes> peakOriented) {
        this.lanes = lanes;
        this.bilinear = bilinear.toArray(BilinearLanes[]::new);
        this.peakOriented = peakOriented.toArray(PeakOrientedLanes[]::new);
    }
}
