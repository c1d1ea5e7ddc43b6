package teplo.exchanger.substation;

import static teplo.text.Quantity.LENGTH_M;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.Site;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HeaterChoice;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.SubstationChoices;
import teplo.contracts.stage.Commitment;
import teplo.exchanger.elevator.ElevatorInput;
import teplo.exchanger.elevator.ElevatorResult;
import teplo.exchanger.elevator.ElevatorSizing;
import teplo.exchanger.elevator.LoadMisfit;
import teplo.physics.Water;
import teplo.text.Message;

/** Chooses how a building's heating is joined to the network. A choice only ever moves from elevator to pump to exchanger. */
final class Connections {
    private static final double TALL_M = 36;
    private static final int TALL_STOREYS = 12;
    /** After the first solve a building must have this much in hand, as sizes and pressures may still shift a little. */
    private static final double FIRST_RATING_MARGIN_KPA = 30;

    private static final double FIRST_FILL_MARGIN_KPA = 5 * Water.GRAVITY_MS2 - 0.1;

    private static final double ROUNDING_KPA = 1e-6;

    private static final Message NO_LOAD = Message.of("substation.connection.no-load");
    private static final Message AS_GIVEN = Message.of("substation.connection.as-given");
    private static final Message TALL = Message.of("substation.connection.tall")
            .count("storeys", TALL_STOREYS)
            .quantity("height", LENGTH_M, TALL_M);
    private static final Message OVER_PRESSURE = Message.of("substation.connection.over-pressure");
    private static final Message DRAINED = Message.of("substation.connection.drained");
    private static final Message BINDS_NETWORK = Message.of("substation.connection.binds-network");
    private static final Message UNMIXED = Message.of("substation.connection.unmixed");
    private static final Message SHORT_OF_PRESSURE = Message.of("substation.elevator.short-of-pressure");
    private static final Message ELEVATOR_FITS = Message.of("substation.connection.elevator-fits");
    private static final Message ELEVATOR_FITS_LOAD = Message.of("substation.connection.elevator-fits-load");
    private static final Message BELOW_SMALLEST = Message.of("substation.elevator.below-smallest");

    /** For a building whose regulator or heating valve would shut in the return. */
    static final Choice SHIELDED = new Choice(Connection.INDEPENDENT, Message.of("substation.connection.under-supply"));

    /** A connection and why it was chosen. */
    record Choice(Connection connection, Message reason) {}

    private Connections() {}

    static Choice given(Connection connection) {
        return new Choice(connection, AS_GIVEN);
    }

    /** {@code before} is what the network was solved for. */
    static Choice choose(Job job, @Nullable Commitment before, boolean firstSolve) {
        Choice choice = fitting(job, before, firstSolve);
        if (!job.impossible() || choice.connection == Connection.NONE) {
            return choice;
        }
        Message reason = choice.reason.equals(ELEVATOR_FITS) ? ELEVATOR_FITS_LOAD : choice.reason;
        return new Choice(
                choice.connection,
                Message.of("substation.connection.without-pressures").message("reason", reason));
    }

    private static Choice fitting(Job job, @Nullable Commitment before, boolean firstSolve) {
        if (job.demand().heatingKw() == 0) {
            return new Choice(Connection.NONE, NO_LOAD);
        }
        if (job.choices().connection() == Connection.NONE) {
            job.fail(
                    Rules.CHOICE_CHANGED,
                    0,
                    Message.of("substation.connection-needed").name("building", job.id()));
        }
        Connection pinned = pinned(job);
        Site site = job.site();
        boolean mixes = site.radiatorSupplyC() < site.supplyC();
        if (pinned == Connection.ELEVATOR) {
            Message misfit = mixes ? elevatorMisfit(job) : Message.of("substation.elevator.nothing-to-mix");
            if (misfit == null) {
                return new Choice(pinned, AS_GIVEN);
            }
            job.fail(
                    Rules.CHOICE_CHANGED,
                    0,
                    Message.of("substation.pump-for-elevator")
                            .name("building", job.id())
                            .message("reason", misfit));
            return new Choice(
                    Connection.MIXING_PUMP,
                    Message.of("substation.connection.given-elevator-misfits").message("reason", misfit));
        }
        if (pinned != null) {
            return new Choice(pinned, AS_GIVEN);
        }
        if (tall(job)) {
            return new Choice(Connection.INDEPENDENT, TALL);
        }
        return byPressures(job, before, firstSolve);
    }

    private static Choice byPressures(Job job, @Nullable Commitment solvedFor, boolean firstSolve) {
        Connection before = solvedFor == null ? null : solvedFor.connection();
        Double givenKpa = job.building().plant().requiredDifferentialKpa();
        double requiredKpa = Objects.requireNonNullElse(
                givenKpa, solvedFor == null ? Job.USUAL_DIFFERENTIAL_KPA : solvedFor.requiredDifferentialKpa());
        Pressures pressures = job.pressures();
        if (pressures != null) {
            boolean wary = firstSolve || before == Connection.INDEPENDENT;
            if (radiatorsKpa(pressures) > job.radiatorRatingKpa() - (wary ? FIRST_RATING_MARGIN_KPA : 0)) {
                return new Choice(Connection.INDEPENDENT, OVER_PRESSURE);
            }
            if (fillKpa(job, pressures, requiredKpa) < (wary ? FIRST_FILL_MARGIN_KPA : 0)) {
                return new Choice(Connection.INDEPENDENT, DRAINED);
            }
        }
        if (before == Connection.INDEPENDENT) {
            // The supply may have fallen a little since the choice was made.
            boolean near = job.supplyKpa() > job.radiatorRatingKpa() - 2 * FIRST_RATING_MARGIN_KPA;
            return pressures != null && near ? SHIELDED : new Choice(before, BINDS_NETWORK);
        }
        if (job.site().radiatorSupplyC() >= job.site().supplyC()) {
            return new Choice(Connection.DIRECT, UNMIXED);
        }
        Message misfit = elevatorMisfit(job);
        double offeredKpa = Objects.requireNonNullElse(givenKpa, job.networked() ? Double.POSITIVE_INFINITY : 0);
        // What the building asks for covers its meter and regulator too, and with a pump it may ask for less.
        double wantedKpa = Math.max(givenKpa == null ? requiredKpa : Job.USUAL_DIFFERENTIAL_KPA, elevatorKpa(job));
        if (misfit == null
                && (before == Connection.MIXING_PUMP
                        || Math.min(offeredKpa, job.leastDifferentialKpa()) < wantedKpa - 0.5)) {
            misfit = SHORT_OF_PRESSURE;
        }
        return misfit == null
                ? new Choice(Connection.ELEVATOR, ELEVATOR_FITS)
                : new Choice(
                        Connection.MIXING_PUMP,
                        Message.of("substation.connection.elevator-misfits").message("reason", misfit));
    }

    /** Whether the radiators would not bear the supply's pressure; if {@code wary}, with something in hand. */
    static boolean supplyOverRating(Job job, boolean wary) {
        return job.pressures() != null
                && job.supplyKpa() > job.radiatorRatingKpa() - (wary ? FIRST_RATING_MARGIN_KPA : 0);
    }

    static boolean tall(Job job) {
        return job.demand().heightM() >= TALL_M
                || Objects.requireNonNullElse(job.building().storeys(), 0) >= TALL_STOREYS;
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

    /**
     * The least to spare at the top floor, running with the whole excess burnt in the return, and at standstill. What the
     * service pipes lose more at the building's own peak comes half off the supply and half onto the return.
     */
    static double fillKpa(Job job, Pressures pressures, double requiredKpa) {
        double runningKpa = Math.min(
                Math.max(pressures.returnKpa(), pressures.supplyKpa() - requiredKpa),
                Math.max(pressures.peakReturnKpa(), pressures.peakSupplyKpa() - requiredKpa));
        double leastKpa = job.leastDifferentialKpa();
        if (leastKpa < pressures.supplyKpa() - pressures.returnKpa() - ROUNDING_KPA) {
            double ownReturnKpa = (pressures.peakSupplyKpa() + pressures.peakReturnKpa() - leastKpa) / 2;
            runningKpa = Math.min(runningKpa, ownReturnKpa + Math.max(0, leastKpa - requiredKpa));
        }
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

    private static @Nullable Message elevatorMisfit(Job job) {
        try {
            ElevatorResult fitted = ElevatorSizing.size(
                    elevator(job, null), LoadMisfit.OF_BUILDING, job.sheet().scratch());
            return fitted.requiredThroatMm() < fitted.throatDiameterMm() && pinned(job) == null ? BELOW_SMALLEST : null;
        } catch (Refusal refusal) {
            Problem problem = refusal.problems().get(0);
            if (!problem.field().equals("heatingKw")) {
                throw refusal;
            }
            return problem.reason();
        }
    }
}
