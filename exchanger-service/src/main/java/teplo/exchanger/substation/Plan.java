package teplo.exchanger.substation;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Orifice;
import teplo.contracts.design.Site;
import teplo.contracts.design.Substation;
import teplo.contracts.project.Connection;
import teplo.contracts.stage.Commitment;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Demand;
import teplo.text.Message;

/**
 * A building's substation, and what it asks of the network.
 *
 * @param wantsReturn whether the regulator or the heating's valve belongs in the return
 */
record Plan(
        Substation substation,
        List<Heater> heaters,
        @Nullable Ventilation ventilation,
        Consumer consumer,
        boolean wantsReturn) {
    private static final Message UNCONFIRMED_NORM = Message.of("substation.assumed-norm");
    private static final Message HEAT_AS_GIVEN = Message.of("substation.assumed-heat-as-given");
    private static final Message WITHOUT_PRESSURES = Message.of("substation.assumed-any-pressure");
    private static final Message USUAL_DIFFERENTIAL = Message.of("substation.assumed-differential")
            .quantity("differential", DIFFERENTIAL_KPA, Job.USUAL_DIFFERENTIAL_KPA);

    /**
     * {@code before} is what the network was solved for; while the connection stays, the differential never falls. With
     * {@code shields}, a building that would be {@linkplain #exposed exposed} gets an exchanger.
     */
    static Plan of(
            Job job, @Nullable Commitment before, @Nullable Orifice orifice, boolean firstSolve, boolean shields) {
        Connections.Choice choice = Connections.choose(job, before, firstSolve);
        if (shields
                && atRisk(job, choice.connection(), firstSolve)
                && of(job.trial(), choice, before, orifice).wantsReturn) {
            choice = Connections.SHIELDED;
        }
        return of(job, choice, before, orifice);
    }

    /** What a building asks of the network with the connection and the differential that a stored design gave it. */
    static Consumer keeping(Job job, Commitment stored) {
        Plan plan = of(job, Connections.given(stored.connection()), stored, null);
        return plan.consumer.requiring(stored.requiredDifferentialKpa());
    }

    /** Whether a valve belongs in the return, where the radiators would not bear it, and an exchanger could free them. */
    boolean exposed(Job job, boolean firstSolve) {
        return wantsReturn && atRisk(job, substation.connection(), firstSolve);
    }

    private static boolean atRisk(Job job, Connection connection, boolean firstSolve) {
        return connection.dependent()
                && Connections.pinned(job) == null
                && Connections.supplyOverRating(job, firstSolve);
    }

    private static Plan of(Job job, Connections.Choice choice, @Nullable Commitment before, @Nullable Orifice orifice) {
        Site site = job.site();
        Demand demand = job.demand();
        Connection connection = choice.connection();
        introduce(job, choice);
        double airKgS = demand.ventilationKw() == 0
                ? 0
                : job.flowKgS("Network flow for ventilation", demand.ventilationKw(), site.supplyC(), site.returnC());
        List<Heater> heaters = new ArrayList<>();
        HeatingCircuit heating = HeatingCircuit.of(job, connection, heaters);
        double spaceKgS = heating.flowKgS() + airKgS;
        TapCircuit taps = TapSchemes.of(job, heating, spaceKgS, heaters);
        Ventilation ventilation = AirHeaters.of(job);
        Substation.AirHeaters air = ventilation == null ? null : ventilation.heaters();
        List<Exchanger> exchangers = heaters.stream().map(Heater::exchanger).toList();
        Circuits circuits = Circuits.of(job, heating, taps, exchangers, air);
        Controls controls = Controls.of(job, circuits);
        double neededKpa = controls == null ? 0 : controls.neededKpa();
        double requiredKpa = requiredKpa(
                job,
                neededKpa,
                before != null && before.connection() == connection ? before.requiredDifferentialKpa() : 0);
        Double backKpa = Dependents.backPressureKpa(job, connection, requiredKpa);
        Equipment equipment = controls == null
                ? Equipment.NONE
                : Equipment.of(
                        job,
                        new Equipment.Served(heating, taps, ventilation, exchangers, circuits),
                        controls,
                        requiredKpa,
                        backKpa != null);
        Substation substation = new Substation(
                connection,
                choice.reason().english(),
                taps.scheme(),
                taps.reason().english(),
                neededKpa,
                heating.heating(),
                taps.tapWater(),
                exchangers,
                controls == null ? null : heating.elevator(job, controls.setKpa() - circuits.sharedKpa()),
                air,
                Terminals.emitters(job, heating.heating()),
                backKpa,
                orifice,
                demand.meter(),
                job.balancing(),
                equipment.radiatorRatingKpa(),
                equipment.devices(),
                choice.reason(),
                taps.reason());
        return new Plan(
                substation,
                heaters,
                ventilation,
                Consumers.of(job, substation, taps, spaceKgS, requiredKpa),
                equipment.wantsReturn());
    }

    private static void introduce(Job job, Connections.Choice choice) {
        Worksheet sheet = job.sheet();
        sheet.assume(UNCONFIRMED_NORM);
        if (job.heatAsGiven()) {
            sheet.assume(HEAT_AS_GIVEN);
        }
        if (job.impossible()) {
            sheet.assume(WITHOUT_PRESSURES);
        }
        if (sheet.explains()) {
            sheet.section("Heating connection", Job.NORM);
            sheet.note(
                    "Connection",
                    Message.of("substation.connection-chosen")
                            .term("connection", choice.connection())
                            .message("reason", choice.reason()));
        }
    }

    private static double requiredKpa(Job job, double neededKpa, double beforeKpa) {
        Double givenKpa = job.building().plant().requiredDifferentialKpa();
        if (givenKpa == null) {
            job.sheet().assume(USUAL_DIFFERENTIAL);
            if (job.impossible() && beforeKpa > 0) {
                return beforeKpa;
            }
            return Math.max(Job.USUAL_DIFFERENTIAL_KPA, Math.max(neededKpa, beforeKpa));
        }
        if (neededKpa > givenKpa) {
            job.fail(
                    Rules.LOW_DIFFERENTIAL,
                    neededKpa - givenKpa,
                    Message.of("substation.low-differential")
                            .name("building", job.id())
                            .quantity("loses", DIFFERENTIAL_KPA, neededKpa)
                            .quantity("given", DIFFERENTIAL_KPA, givenKpa));
        }
        return givenKpa;
    }
}
