package org.disipa.dynamics.kernel;

import org.disipa.structure.Spring;

/** A bilinear spring in every lane of a model, where it shares the model's z with other springs. */
final class BilinearLanes {
    final SpringLanes.Place place;
    final float[] modelState;
    final float[] z = new float[StoreyLanes.COUNT];
    final float yieldDisplacement;

    BilinearLanes(Spring spring, float[] modelState, SpringLanes.Place place) {
        this.place = place;
        this.modelState = modelState;
        yieldDisplacement = (float) spring.yieldDisplacement();
    }

    Gauge gauge() {
        return new Gauge(z, 0, 1);
    }
}
