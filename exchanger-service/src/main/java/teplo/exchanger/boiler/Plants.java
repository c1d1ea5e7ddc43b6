package teplo.exchanger.boiler;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.List;
import teplo.contracts.binding.Unused;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Device;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Fuelling;
import teplo.contracts.stage.PlantStage;
import teplo.exchanger.device.DeviceBill;
import teplo.exchanger.device.Rating;
import teplo.text.Message;
import teplo.text.Text;

/** The plant stage: each source's boilers, the equipment around them, and their fuel. */
public final class Plants {
    private final PlantStage.Request request;
    private final Overrides overrides;
    private final double allKw;
    private final Findings.Builder findings = new Findings.Builder();
    private final DeviceBill bill = new DeviceBill(findings);

    private Plants(PlantStage.Request request) {
        this.request = request;
        overrides = Overrides.of(request.catalogues());
        allKw = request.states().stream().mapToDouble(Plants::heatKw).sum();
    }

    public static PlantStage.Answer answer(PlantStage.Request request) {
        return new Plants(request).answer();
    }

    private PlantStage.Answer answer() {
        List<PlantStage.Plant> plants = new ArrayList<>();
        Problems problems = new Problems();
        for (int s = 0; s < request.sources().size(); s++) {
            try {
                plants.add(plant(s));
            } catch (Refusal refusal) {
                problems.addAll("sources[" + s + "]", request.sources().get(s).id(), refusal);
            }
        }
        problems.throwIfAny();
        if (request.states().stream().filter(state -> heatKw(state) > 0).count() > 1) {
            findings.assume(Message.of("plant.assumed-shares"));
        }
        if (request.sources().size() > 1
                && request.sources().stream()
                        .map(Source::operation)
                        .anyMatch(one -> one.priority() != null || one.maxHeatKw() != null)) {
            findings.assume(Message.of("plant.year-not-dispatched"));
        }
        return new PlantStage.Answer(plants, findings.build());
    }

    /** A source that only cools the water passing it burns nothing. */
    private static double heatKw(SourceDesign state) {
        return Math.max(0, state.heatKw());
    }

    private PlantStage.Plant plant(int index) {
        Source source = request.sources().get(index);
        PlantStage.Duty duty = request.duties().get(index);
        SourceDesign state = request.states().get(index);
        Worksheet sheet = new Worksheet(overrides, true);
        Fuelling.Kind kind = Fuels.of(source, sheet);
        HeatLimit limit = new HeatLimit(source, duty, findings);
        limit.check();
        Boilers boilers = null;
        if (Fuelling.isHeatPump(source)) {
            heatPump(source, limit.dutyKw(), kind, sheet);
        } else {
            boilers = SourceBoilers.choose(source, limit.boilersDuty(), request.site(), findings);
        }
        BoilerCircuit circuit = new BoilerCircuit(request.site(), source, state, duty, sheet);
        List<Device> equipment = new ArrayList<>(circuit.metering());
        Article article = null;
        if (boilers != null) {
            double setKpa = circuit.settingKpa(findings);
            equipment.add(BoilerCircuit.safetyValves(boilers.unitCount(), setKpa));
            equipment.addAll(circuit.recirculation());
            article = list(boilers, circuit.outletC(), setKpa);
        }
        equipment.addAll(MakeUp.of(request.site(), state, duty, sheet));
        bill.list(
                equipment,
                Rating.network(duty.circuit() == null ? 0 : duty.circuit().outletKpa(), circuit.outletC()));
        Fuel fuel = Fuels.atPeak(kind, heatKw(state), boilers, sheet);
        double perMwh = Fuels.perMwh(kind, allKw > 0 ? heatKw(state) / allKw : 0, sheet);
        findings.take(
                sheet,
                Worked.Kind.SOURCE,
                source.id(),
                Message.of("plant.worked").name("source", source.id()));
        return new PlantStage.Plant(boilers, article, equipment, fuel, perMwh);
    }

    private static void heatPump(Source source, double dutyKw, Fuelling.Kind kind, Worksheet sheet) {
        sheet.assume(Message.of("plant.heat-pump")
                .name("source", source.id())
                .number("cop", kind.efficiency())
                .quantity("duty", HEAT_KW, dutyKw));
        Unused.in(source)
                .when(true, Message.of("plant.unused-at-heat-pump"), "boilers.unitOutputsKw", "boilers.firmPercent")
                .messages()
                .forEach(sheet::assume);
    }

    private Article list(Boilers boilers, double outletC, double setKpa) {
        Article article = new Article(
                Article.Kind.BOILER, null, Text.fill("{}kw-{}c-{}kpa", boilers.unitOutputKw(), outletC, setKpa), null);
        findings.material(
                article,
                Message.of("boiler.rated-item")
                        .quantity("output", HEAT_KW, boilers.unitOutputKw())
                        .quantity("outlet", TEMPERATURE_C, outletC)
                        .quantity("pressure", PRESSURE_KPA, setKpa),
                boilers.unitCount());
        return article;
    }
}
