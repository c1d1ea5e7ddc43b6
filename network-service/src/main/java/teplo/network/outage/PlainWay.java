package teplo.network.outage;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.control.Controls;
import teplo.network.control.SourceSetting;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.plant.Curve;
import teplo.network.state.BuildingFlows;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.StateSolver;
import teplo.network.study.Hour;
import teplo.network.study.Studied;
import teplo.physics.Water;

/** Solves an outage as any other state of the hydraulics, with both lines and every device. Immutable. */
final class PlainWay {
    private final NetworkModel model;
    private final OperatingPoint point;
    private final Duty duty;

    private record Solved(NetworkState state, Duty duty) implements Outcome.Flowing {
        @Override
        public double share(int tap) {
            if (!state.connectivity().reaches(tap)) {
                return Double.NaN;
            }
            double wantedKgS = duty.wantedKgS().get(tap);
            return wantedKgS > 0
                    ? state.hydraulics().draws().flowKgS().get(tap) / wantedKgS
                    : duty.mostShare().get(tap);
        }

        @Override
        public boolean converged() {
            return state.convergence().converged();
        }

        @Override
        public Values flowsKgS() {
            return state.hydraulics().supply().flowsKgS();
        }

        @Override
        public double fedKgS(int source) {
            return state.hydraulics().fedKgS().get(source);
        }
    }

    /**
     * Holds what the buildings want in a state.
     *
     * @param ration by tap, the most that each takes of that
     */
    PlainWay(NetworkState state, Hour hour, @Nullable Values ration) {
        model = state.connectivity().model();
        OperatingPoint held = Studied.hydraulicsOnly(state, hour);
        Controls controls = held.requireControls().allHolding();
        point = held.controlled(
                ration == null
                        ? controls
                        : controls.withIntakes(controls.intakes().rationed(ration)));
        BuildingFlows wanted = point.draws();
        List<Duty.Offer> offers = IntStream.range(0, model.sourceCount())
                .mapToObj(s -> {
                    SourceSetting source = controls.sources().get(s);
                    Curve curve = source.curve(model.rules().plantLossKpa(), Water.densityKgM3(hour.returnC()));
                    return new Duty.Offer(
                            1000 * point.differentialKpa().get(s),
                            1000 * curve.shutOffKpa(),
                            1000 * curve.fallKpa(),
                            source.limitKgS());
                })
                .toList();
        duty = new Duty(
                wanted.flowKgS(),
                Values.of(model.tapCount(), tap -> {
                    double flowKgS = wanted.flowKgS().get(tap);
                    return flowKgS > 0 ? Math.min(1, wanted.keptKgS().get(tap) / flowKgS) : 0;
                }),
                ration == null ? Values.filled(model.tapCount(), 1) : ration,
                offers,
                hour.supplyC(),
                hour.returnC());
    }

    Duty duty() {
        return duty;
    }

    /** The quick way knows no devices. */
    boolean isOnlyWay() {
        return !model.devices().isEmpty();
    }

    Outcome.Flowing solve(Outage outage, PipeSizes sizes, @Nullable Outcome start) {
        OperatingPoint without = point;
        if (outage.isPipe()) {
            without = point.closing(outage.pipe());
        } else if (!outage.equals(Outage.NOTHING)) {
            without = point.controlled(point.requireControls().stopping(outage.source()));
        }
        return new Solved(
                StateSolver.solve(model, sizes, without, start instanceof Solved near ? near.state : null), duty);
    }
}
