package teplo.exchanger.substation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.Worked;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Building;
import teplo.contracts.project.HeaterChoice;
import teplo.contracts.project.HeaterType;
import teplo.contracts.project.SubstationChoices;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Cure;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.HeatChecks;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.SubstationStage;
import teplo.contracts.stage.Uptake;
import teplo.exchanger.plate.PlateTables;
import teplo.exchanger.sectional.Sections;
import teplo.exchanger.sectional.Shell;
import teplo.exchanger.shell.ShellTables;
import teplo.text.Message;

/** The two substation stages: what each building asks of the network, and its design in what the network gives. */
public final class Substations {
    private static final Message WORKED_TITLE = Message.of("substation.worked");

    private final SubstationStage.Request request;
    private final Overrides overrides;
    private final Findings.Builder findings = new Findings.Builder();
    private final Bill bill = new Bill(findings);
    private final Map<SubstationChoices, SubstationChoices> merged = new HashMap<>();
    private int exposed;

    private Substations(SubstationStage.Request request) {
        this.request = request;
        overrides = Overrides.of(request.catalogues());
    }

    public static SubstationStage.Needs needs(SubstationStage.Request request) {
        return new SubstationStage.Needs(new Substations(request)
                .each(
                        true,
                        (index, job) -> Plan.of(job, null, null, true, false).consumer()));
    }

    public static SubstationStage.Needs stored(SubstationStage.Request request) {
        return new SubstationStage.Needs(new Substations(request)
                .each(
                        true,
                        (index, job) -> Plan.keeping(
                                job,
                                Objects.requireNonNull(
                                        request.items().get(index).stored()))));
    }

    public static SubstationStage.Settled settle(SubstationStage.Request request) {
        Substations stage = new Substations(request);
        List<SubstationStage.Change> changes = new ArrayList<>();
        List<BuildingDesign> buildings = stage.each(false, (index, job) -> stage.settle(index, job, changes));
        return new SubstationStage.Settled(buildings, changes, stage.exposed, stage.findings.build());
    }

    private <T> List<T> each(boolean networked, BiFunction<Integer, Job, T> work) {
        List<T> results = new ArrayList<>();
        Problems problems = new Problems();
        check(request.defaults(), "substations", null, problems);
        problems.throwIfAny();
        for (int i = 0; i < request.items().size(); i++) {
            SubstationStage.Item item = request.items().get(i);
            Building building = item.building();
            SubstationChoices own = building.plant().substation();
            SubstationChoices choices = own == null
                    ? request.defaults()
                    : merged.computeIfAbsent(
                            own, unused -> Records.merged(own, request.defaults(), SubstationChoices.class));
            Worksheet sheet = new Worksheet(overrides, request.explain().contains(building.id()));
            String path = "buildings[" + (request.firstIndex() + i) + "]";
            if (own != null) {
                check(own, path + ".substation", building.id(), problems);
            }
            try {
                results.add(work.apply(
                        i,
                        new Job(
                                request.site(),
                                OwnReturn.site(request.site(), building, item.demand(), sheet),
                                request.taps(),
                                building,
                                item.demand(),
                                choices,
                                networked || item.inlet() != null,
                                item.inlet() == null ? null : item.inlet().pressures(),
                                Math.max(
                                        request.site().supplyC(),
                                        item.inlet() == null ? 0 : item.inlet().supplyC()),
                                sheet,
                                findings)));
            } catch (Refusal refusal) {
                problems.addAll(path, building.id(), refusal);
            }
            findings.take(sheet, Worked.Kind.BUILDING, building.id(), WORKED_TITLE);
        }
        problems.throwIfAny();
        return results;
    }

    /** Equipment that no catalogue holds is a fault of the input, not a choice to replace. */
    private void check(SubstationChoices choices, String path, @Nullable String id, Problems problems) {
        Worksheet sheet = new Worksheet(overrides, false);
        String at = path;
        try {
            if (choices.plate() != null) {
                PlateTables.requireBuildable(choices.plate(), sheet);
            }
            List<HeaterChoice> heaters = Objects.requireNonNullElse(choices.heaters(), List.of());
            for (int i = 0; i < heaters.size(); i++) {
                HeaterChoice heater = heaters.get(i);
                at = path + ".heaters[" + i + "]";
                if (heater.plate() != null) {
                    PlateTables.requireBuildable(heater.plate(), sheet);
                }
                if (heater.type() == HeaterType.SECTIONAL && heater.lengthM() != null) {
                    Sections.requireLength("lengthM", heater.lengthM());
                }
                if (heater.shellDiameterMm() != null) {
                    (heater.type() == HeaterType.SECTIONAL ? Shell.SIZES : ShellTables.UNITS)
                            .require(
                                    sheet,
                                    "shellDiameterMm",
                                    heater.shellDiameterMm().toString());
                }
            }
        } catch (Refusal refusal) {
            problems.addAll(at, id, refusal);
        }
    }

    private BuildingDesign settle(int index, Job job, List<SubstationStage.Change> changes) {
        SubstationStage.Item item = request.items().get(index);
        Consumer before = item.solvedFor();
        boolean lone = item.inlet() == null;
        Plan plan = Plan.of(
                job,
                item.commitment(),
                item.inlet() == null ? null : item.inlet().orifice(),
                request.solves() <= 1,
                request.shields());
        exposed += plan.exposed(job, request.solves() <= 1) ? 1 : 0;
        if (before != null && !job.impossible() && !before.equals(plan.consumer())) {
            changes.add(new SubstationStage.Change(request.firstIndex() + index, plan.consumer()));
        }
        bill.list(plan, job);
        UnusedChoices.list(job, plan.substation());
        Inlet inlet = item.inlet() == null ? nominal(job, plan.consumer()) : item.inlet();
        Building building = job.building();
        Demand demand = job.demand();
        Pressures pressures = inlet.pressures();
        Double differentialKpa = lone ? null : pressures == null ? 0 : pressures.supplyKpa() - pressures.returnKpa();
        return new BuildingDesign(
                building.id(),
                building.name(),
                building.node(),
                building.loads().use(),
                demand.heightM(),
                demand.indoorC(),
                demand.heatingKw(),
                demand.ventilationKw(),
                demand.hotWaterKw(),
                demand.hotWaterPeakKw(),
                inlet.flowKgS(),
                inlet.returnFlowKgS(),
                inlet.heatKw(),
                inlet.supplyC(),
                inlet.returnC(),
                inlet.tapC(),
                differentialKpa,
                plan.consumer().requiredDifferentialKpa(),
                pressures,
                demand.hotWater(),
                plan.substation());
    }

    /** The water of a building that has no network. */
    private static Inlet nominal(Job job, Consumer consumer) {
        double supplyC = job.site().supplyC();
        BuildingModel building = BuildingModel.winter(consumer, job.site());
        Uptake uptake = building.take(consumer.nominalFlowKgS(), supplyC);
        new HeatChecks(job.id(), building, uptake, job.findings())
                .report(shortfall -> Cure.flowOr(
                        shortfall.leastCureKgS(building, uptake, flowKgS -> supplyC), Cure.Other.HOTTER_WATER));
        return Inlet.of(building, uptake, null, null);
    }
}
