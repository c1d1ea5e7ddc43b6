package teplo.exchanger.substation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.Site;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HeaterChoice;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.SubstationChoices;
import teplo.exchanger.elevator.ElevatorInput;
import teplo.exchanger.elevator.ElevatorResult;
import teplo.exchanger.elevator.ElevatorSizing;
import teplo.physics.Water;

/** Chooses how a building's heating is joined to the network. A choice only ever moves from elevator to pump to exchanger. */
final class Connections {
    private static final double TALL_M = 36;
    private static final int TALL_STOREYS = 12;
    /** After the first solve a building must have this much in hand, as sizes and pressures may still shift a little. */
    private static final double FIRST_RATING_MARGIN_KPA = 30;

    private static final double FIRST_FILL_MARGIN_KPA = 5 * Water.GRAVITY_MS2 - 0.1;

    /** A connection and why it was chosen. */
    record Choice(Connection connection, String reason) {}

    private Connections() {}

    /** {@code before} is the connection for which the network was solved. */
    static Choice choose(Job job, @Nullable Connection before, boolean firstSolve) {
        if (job.demand().heatingKw() == 0) {
            return new Choice(Connection.NONE, "There is no heating load.");
        }
        if (job.choices().connection() == Connection.NONE) {
            job.fail(Rules.CHOICE_CHANGED, 0, "a connection is chosen in place of none: it has a heating load");
        }
        Connection pinned = pinned(job);
        Site site = job.site();
        boolean mixes = site.radiatorSupplyC() < site.supplyC();
        if (pinned == Connection.ELEVATOR) {
            String misfit = mixes ? elevatorMisfit(job) : "there is nothing to mix down";
            if (misfit == null) {
                return new Choice(pinned, "As given.");
            }
            job.fail(Rules.CHOICE_CHANGED, 0, "a pump stands in for the elevator: {}", misfit);
            return new Choice(Connection.MIXING_PUMP, "The elevator asked for does not fit: " + misfit + ".");
        }
        if (pinned != null) {
            return new Choice(pinned, "As given.");
        }
        if (job.demand().heightM() >= TALL_M
                || Objects.requireNonNullElse(job.building().storeys(), 0) >= TALL_STOREYS) {
            return new Choice(Connection.INDEPENDENT, "The building has 12 storeys (36 m) or more.");
        }
        Pressures pressures = job.pressures();
        if (pressures != null) {
            double requiredKpa = Objects.requireNonNullElse(
                    job.building().plant().requiredDifferentialKpa(), Job.USUAL_DIFFERENTIAL_KPA);
            boolean wary = firstSolve || before == Connection.INDEPENDENT;
            if (radiatorsKpa(pressures) > job.radiatorRatingKpa() - (wary ? FIRST_RATING_MARGIN_KPA : 0)) {
                return new Choice(
                        Connection.INDEPENDENT,
                        "The network's return or static pressure is too near or over what the radiators bear.");
            }
            if (fillKpa(job, pressures, requiredKpa) < (wary ? FIRST_FILL_MARGIN_KPA : 0)) {
                return new Choice(
                        Connection.INDEPENDENT,
                        "The network's pressure cannot keep the top floor full, even behind a back-pressure valve.");
            }
        }
        if (before == Connection.INDEPENDENT) {
            return new Choice(
                    before,
                    "Connected directly, the building would hold the network to pressures that it cannot keep.");
        }
        if (!mixes) {
            return new Choice(Connection.DIRECT, "The radiators take the network's supply as it is.");
        }
        String misfit = elevatorMisfit(job);
        double offeredKpa = Objects.requireNonNullElse(
                job.building().plant().requiredDifferentialKpa(), job.networked() ? Double.POSITIVE_INFINITY : 0);
        if (misfit == null
                && (before == Connection.MIXING_PUMP
                        || Math.min(offeredKpa, job.leastDifferentialKpa())
                                < Math.max(Job.USUAL_DIFFERENTIAL_KPA, elevatorKpa(job)) - 0.5)) {
            misfit = "it is short of pressure, or none is given";
        }
        return misfit == null
                ? new Choice(
                        Connection.ELEVATOR,
                        "The supply must be mixed down, and an elevator fits the load and the pressure.")
                : new Choice(
                        Connection.MIXING_PUMP,
                        "The supply must be mixed down, and an elevator does not do: " + misfit + ".");
    }

    static @Nullable Connection pinned(Job job) {
        SubstationChoices choices = job.choices();
        if (choices.connection() != null && choices.connection() != Connection.NONE) {
            return choices.connection();
        }
        if (choices.elevatorNumber() != null || choices.nozzleDiameterMm() != null) {
            return Connection.ELEVATOR;
        }
        List<HeaterChoice> own = job.building().plant().substation() == null
                ? null
                : job.building().plant().substation().heaters();
        return own != null && own.stream().anyMatch(heater -> heater.role() == HeaterRole.HEATING)
                ? Connection.INDEPENDENT
                : null;
    }

    static double radiatorsKpa(Pressures pressures) {
        return Math.max(pressures.staticKpa(), Math.max(pressures.returnKpa(), pressures.peakReturnKpa()));
    }

    /** The pressure at ground level that keeps the top floor full and from boiling. */
    static double fullKpa(Job job, Connection connection) {
        double hottestC = connection == Connection.DIRECT
                ? job.site().supplyC()
                : job.site().radiatorSupplyC();
        return Water.GRAVITY_MS2 * job.demand().heightM()
                + (hottestC > 99.9 ? Math.max(0, Water.saturationKpa(hottestC) - Water.ATMOSPHERE_KPA) : 0);
    }

    /** The least to spare at the top floor, running with the whole excess burnt in the return, and at standstill. */
    static double fillKpa(Job job, Pressures pressures, double requiredKpa) {
        double runningKpa = Math.min(
                Math.max(pressures.returnKpa(), pressures.supplyKpa() - requiredKpa),
                Math.max(pressures.peakReturnKpa(), pressures.peakSupplyKpa() - requiredKpa));
        return Math.min(
                runningKpa - fullKpa(job, Objects.requireNonNullElse(pinned(job), Connection.MIXING_PUMP)),
                pressures.staticKpa() - Water.GRAVITY_MS2 * job.demand().heightM());
    }

    static double elevatorKpa(Job job) {
        Site site = job.site();
        return ElevatorSizing.requiredKpa(
                (site.supplyC() - site.radiatorSupplyC()) / (site.radiatorSupplyC() - site.returnC()),
                job.systemLossKpa());
    }

    static ElevatorInput elevator(Job job, @Nullable Double availableKpa) {
        return new ElevatorInput(
                job.demand().heatingKw(),
                job.site().supplyC(),
                job.site().radiatorSupplyC(),
                job.site().returnC(),
                job.systemLossKpa(),
                availableKpa);
    }

    private static @Nullable String elevatorMisfit(Job job) {
        try {
            ElevatorResult fitted =
                    ElevatorSizing.size(elevator(job, null), job.sheet().scratch());
            return fitted.requiredThroatMm() < fitted.throatDiameterMm() && pinned(job) == null
                    ? "the load is too small for the smallest"
                    : null;
        } catch (Refusal refusal) {
            return "its load " + refusal.problems().get(0).message();
        }
    }
}
