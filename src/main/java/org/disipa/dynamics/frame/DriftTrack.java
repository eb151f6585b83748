package org.disipa.dynamics.frame;

import java.util.Optional;
import org.disipa.structure.Plan;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/** The storey displacements at one position of a building during one history, in m, and their peaks. */
final class DriftTrack {
    final double[] direction;
    final double[] moves;
    private final double[] displacements;
    private final double[] peaks;
    private final Series heights;

    DriftTrack(BuildingTables tables, Optional<Plan.Position> position) {
        direction = tables.floors.direction(position).toArray();
        displacements = tables.floors.along(position, tables.sway).toArray();
        moves = new double[displacements.length];
        peaks = new double[displacements.length];
        heights = tables.retrofit.building().each(Storey::height);
    }

    /** Follows this step's movements of the storeys, which go by freedom and then by storey. */
    void advance(double[][] storeyMoves) {
        for (int i = 0; i < moves.length; i++) {
            double move = direction[0] * storeyMoves[0][i];
            for (int a = 1; a < direction.length; a++) {
                move += direction[a] * storeyMoves[a][i];
            }
            moves[i] = move;
            displacements[i] += move;
            peaks[i] = FrameRecorder.larger(peaks[i], displacements[i]);
        }
    }

    /** Gives a storey's peak drift, which is infinite where the response is not finite. */
    double drift(int storey) {
        return Double.isFinite(displacements[storey]) ? peaks[storey] / heights.get(storey) : Double.POSITIVE_INFINITY;
    }

    Series drifts() {
        return Series.generate(peaks.length, this::drift);
    }
}
