package teplo.network.outage;

import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TIME_HOURS;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.stage.Findings;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.text.Message;

/** What each building needs in an outage: a share of its flow, and rooms that stay warm enough. Immutable. */
final class Needs {
    /** A building is short once its share is this far under its emergency share. */
    static final double GRACE = 0.001;

    /** SP 124.13330, at design temperatures of -10, -20 and so on; unconfirmed. */
    private static final double[] NORM_PERCENT = {78, 84, 87, 89, 91};

    private static final double USUAL_TIME_CONSTANT_H = 40;
    private static final double USUAL_LEAST_INDOOR_C = 12;

    private final List<BuildingOperation> buildings;
    private final @Nullable Double askedPercent;
    private final double designC;
    private final Values share;
    private final Values timeConstantH;
    private final Values leastIndoorC;
    private final Values indoorC;

    /** The percentage is the request's, for buildings that have none of their own. */
    Needs(NetworkModel model, List<BuildingOperation> buildings, @Nullable Double askedPercent) {
        this.buildings = buildings;
        this.askedPercent = askedPercent;
        designC = model.site().designOutdoorC();
        double usualPercent = askedPercent != null ? askedPercent : normPercent(designC);
        int count = model.tapCount();
        share = Values.of(
                count, tap -> Objects.requireNonNullElse(buildings.get(tap).emergencyPercent(), usualPercent) / 100);
        timeConstantH = Values.of(
                count, tap -> Objects.requireNonNullElse(buildings.get(tap).timeConstantH(), USUAL_TIME_CONSTANT_H));
        leastIndoorC = Values.of(
                count, tap -> Objects.requireNonNullElse(buildings.get(tap).leastIndoorC(), USUAL_LEAST_INDOOR_C));
        indoorC = Values.of(count, tap -> model.consumer(tap).indoorC());
    }

    static double normPercent(double designC) {
        double place = Math.max(0, Math.min(NORM_PERCENT.length - 1, -designC / 10 - 1));
        int below = Math.min((int) place, NORM_PERCENT.length - 2);
        return NORM_PERCENT[below] + (place - below) * (NORM_PERCENT[below + 1] - NORM_PERCENT[below]);
    }

    /** The emergency shares, by tap. */
    Values shares() {
        return share;
    }

    /** Never of a building that is cut off, whose share is NaN. */
    boolean isShort(int tap, double gotShare) {
        return gotShare < share.get(tap) - GRACE;
    }

    double timeConstantH(int tap) {
        return timeConstantH.get(tap);
    }

    /**
     * The outdoor temperature below which a building's rooms get too cold before a repair is done.
     *
     * @param lost how far the rooms have gone by then towards the temperature at which they would settle, from 0 to 1
     */
    double tooColdBelowC(int tap, double gotShare, double lost) {
        double insideC = indoorC.get(tap);
        return insideC - (insideC - leastIndoorC.get(tap)) / lost - gotShare * (insideC - designC);
    }

    void assume(boolean withRooms, Findings.Builder findings) {
        if (askedPercent == null && buildings.stream().anyMatch(building -> building.emergencyPercent() == null)) {
            findings.assume(Message.of("outage.assumed-share")
                    .quantity("share", SHARE_PERCENT, normPercent(designC))
                    .quantity("design", TEMPERATURE_C, designC));
        }
        if (withRooms && buildings.stream().anyMatch(building -> building.timeConstantH() == null)) {
            findings.assume(
                    Message.of("outage.assumed-time-constant").quantity("time", TIME_HOURS, USUAL_TIME_CONSTANT_H));
        }
        if (withRooms && buildings.stream().anyMatch(building -> building.leastIndoorC() == null)) {
            findings.assume(
                    Message.of("outage.assumed-least-indoor").quantity("least", TEMPERATURE_C, USUAL_LEAST_INDOOR_C));
        }
    }
}
