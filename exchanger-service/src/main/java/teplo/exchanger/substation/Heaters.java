package teplo.exchanger.substation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Exchanger;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.HeaterChoice;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.HeaterType;
import teplo.exchanger.balance.Arrangement;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.substation.HeaterMethods.Sized;
import teplo.text.Language;
import teplo.text.Text;

/** Chooses one heater of a substation, or rates the installed one. Plates stand in where tubes do not fit. */
final class Heaters {
    private final Job job;
    private final HeaterRole role;
    private final Balance duty;
    private final HeaterMethods methods;
    private final HeaterChoice choice;

    private Heaters(Job job, HeaterRole role, Balance duty, int leastUnits) {
        this.job = job;
        this.role = role;
        this.duty = duty;
        choice = Objects.requireNonNullElse(job.choices().heaters(), List.<HeaterChoice>of()).stream()
                .filter(one -> one.role() == role)
                .findFirst()
                .orElseGet(() -> HeaterChoice.free(role));
        int units = Objects.requireNonNullElse(
                choice.parallelUnits(),
                choice.type() != null && (choice.passes() != null || choice.sections() != null) ? 1 : leastUnits);
        methods = new HeaterMethods(job, role, duty, choice, units);
    }

    /** Adds the heater to {@code into} and gives its drop on the network's side; with none that fits, the check fails. */
    static double add(Job job, HeaterRole role, Balance duty, int leastUnits, List<Exchanger> into) {
        try {
            Exchanger heater = new Heaters(job, role, duty, leastUnits).size();
            into.add(heater);
            return heater.hot().pressureDropKpa();
        } catch (Refusal refusal) {
            job.fail(
                    Rules.NO_EQUIPMENT,
                    duty.dutyKw(),
                    "no {} heater fits: {}",
                    role,
                    refusal.problems().get(0).message());
            return 0;
        }
    }

    private Exchanger size() {
        HeaterType type = Objects.requireNonNullElse(
                choice.type(), Objects.requireNonNullElse(job.choices().heaterType(), HeaterType.PLATE));
        if (type != HeaterType.PLATE) {
            try {
                return finished(type == HeaterType.SECTIONAL ? methods::sections : methods::shell);
            } catch (Refusal refusal) {
                job.fail(
                        Rules.CHOICE_CHANGED,
                        0,
                        "plates stand in for the {} {} heater: {}",
                        type,
                        role,
                        refusal.problems().get(0).message());
            }
        }
        boolean own = type == HeaterType.PLATE;
        try {
            return finished(sheet -> methods.plates(own, job.highestKpa(), sheet));
        } catch (Refusal refusal) {
            // The pack for the greatest pressure that any plate bears is kept, and fails its check.
            return finished(sheet -> methods.plates(
                    own,
                    job.highestKpa() > HeaterMethods.USUAL_RATING_KPA ? HeaterMethods.USUAL_RATING_KPA : 0,
                    sheet));
        }
    }

    private Exchanger finished(Function<Worksheet, Sized> method) {
        Worksheet own = job.sheet().scratch();
        Sized sized = method.apply(own);
        own.assumptions().forEach(job.sheet()::assume);
        if (job.sheet().explains()) {
            job.sheet().section("Heater: " + Text.name(role).replace('-', ' '), Job.NORM);
            job.sheet()
                    .note(
                            "Duty",
                            "{} kW, network water from {} to {} °C, heated water from {} to {} °C",
                            duty.dutyKw(),
                            duty.hot().inletC(),
                            duty.hot().outletC(),
                            duty.cold().inletC(),
                            duty.cold().outletC());
            sized = method.apply(job.sheet());
        }
        double capacityKw = capacityKw(sized);
        if (sized.marginPercent() < -0.01) {
            job.fail(
                    Rules.UNDERSIZED,
                    1 - capacityKw / duty.dutyKw(),
                    "the {} heater gives {} of {} kW",
                    role,
                    capacityKw,
                    duty.dutyKw());
        }
        if (job.highestKpa() > sized.ratingKpa()) {
            job.fail(
                    Rules.OVER_PRESSURE,
                    job.highestKpa() - sized.ratingKpa(),
                    "the {} heater is under {} kPa and bears {}",
                    role,
                    job.highestKpa(),
                    sized.ratingKpa());
        }
        return new Exchanger(
                role,
                sized.type(),
                sized.model(),
                sized.units(),
                sized.installed(),
                sized.build(),
                duty.dutyKw(),
                capacityKw,
                sized.areaM2(),
                sized.marginPercent(),
                sized.overallWM2K(),
                sized.differenceK(),
                sized.ratingKpa(),
                sized.hot(),
                sized.cold(),
                Language.ENGLISH.render(own.warnings()));
    }

    private double capacityKw(Sized sized) {
        double hotKwK = duty.dutyKw() / duty.hot().changeK();
        double coldKwK = duty.dutyKw() / duty.cold().changeK();
        double leastKwK = Math.min(hotKwK, coldKwK);
        boolean multipass = sized.type() == HeaterType.SHELL_AND_TUBE
                && Objects.requireNonNullElse(sized.build().passes(), 1) > 1;
        double units = (1 + sized.marginPercent() / 100) * duty.dutyKw() / sized.differenceK() / leastKwK;
        return (multipass ? Arrangement.SHELL_AND_TUBE : Arrangement.COUNTER)
                        .effectiveness(units, leastKwK / Math.max(hotKwK, coldKwK), hotKwK <= coldKwK, 1)
                * leastKwK
                * (duty.hot().inletC() - duty.cold().inletC());
    }
}
