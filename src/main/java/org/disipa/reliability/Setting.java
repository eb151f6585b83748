package org.disipa.reliability;

import org.disipa.demand.BuildingResponses;
import org.disipa.demand.DriftCurves;
import org.disipa.demand.FailureRate;
import org.disipa.demand.Site;
import org.disipa.dynamics.StoreyModel;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Retrofit;

/** What all the parts of one direction's study share. */
record Setting(Site site, Limit service, Limit ultimate, Assumptions assumptions, Workers workers) {
    BuildingResponses responses(Retrofit retrofit, Limit limit) {
        return BuildingResponses.wide(limit.rate(), site, new StoreyModel(retrofit), limit.damping(), workers);
    }

    FailureRate rate(Retrofit retrofit, Limit limit) {
        return rate(responses(retrofit, limit).drifts(limit.drift(), workers), limit);
    }

    FailureRate rate(DriftCurves drifts, Limit limit) {
        return drifts.rate(limit.drift(), assumptions.largestIntensity());
    }
}
