package teplo.network.hour;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.Switching;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.plant.PumpSet;
import teplo.text.Message;

/** What the figures of an hour rest on, and what of the request or the project has no effect in it. */
final class HourNotes {
    /** No note names more buildings than this. */
    private static final int MOST_NAMED = 5;

    private final SolvedHour solved;
    private final Operation operation;
    private final NetworkModel model;
    private final StudyBasis basis;
    private final Findings.Builder findings;

    HourNotes(SolvedHour solved, Findings.Builder findings) {
        this.solved = solved;
        this.findings = findings;
        operation = solved.operation();
        model = solved.model();
        basis = operation.studied().basis();
    }

    void all() {
        weather();
        if (solved.off()) {
            findings.assume(Message.of("hour.plant-off"));
            return;
        }
        switch (operation.mode()) {
            case REGULATED -> findings.assume(Message.of("hour.regulated"));
            case FIXED -> fixed();
            case MEASURED -> measured();
        }
        IntStream.range(0, model.sourceCount()).forEach(this::source);
        electricity();
    }

    private void weather() {
        if (solved.hour().outdoorC() < model.site().designOutdoorC()) {
            findings.assume(Message.of("hour.colder-than-design")
                    .quantity("design", TEMPERATURE_C, model.site().designOutdoorC()));
        }
        if (solved.hour().setting().summer()) {
            findings.assume(Message.of("hour.summer").quantity("end", TEMPERATURE_C, SeasonCurve.END_C));
        } else if (solved.hour().setting().relativeFlow() < 1) {
            findings.assume(Message.of("hour.corrected-schedule"));
        }
        if (operation.switching().groundC() == null) {
            findings.assume(Message.of("hour.ground")
                    .quantity("ground", TEMPERATURE_C, model.site().groundC()));
        }
    }

    private void fixed() {
        findings.assume(Message.of("hour.fixed"));
        List<BuildingOperation> buildings = basis.buildings();
        long balanced = IntStream.range(0, model.tapCount())
                .filter(tap -> operation.hasRooms(tap) && buildings.get(tap).kvM3H() == null)
                .count();
        if (balanced > 0) {
            findings.assume(Message.of("hour.no-kv").count("count", balanced));
        }
        List<String> idle = IntStream.range(0, model.tapCount())
                .filter(tap -> !operation.hasRooms(tap) && buildings.get(tap).kvM3H() != null)
                .limit(MOST_NAMED)
                .mapToObj(model::tapId)
                .toList();
        if (!idle.isEmpty()) {
            findings.assume(Message.of("hour.kv-unused").names("buildings", idle));
        }
    }

    private void measured() {
        long count = basis.buildings().stream()
                .map(BuildingOperation::measured)
                .filter(Objects::nonNull)
                .count();
        findings.assume(
                count == 0
                        ? Message.of("hour.none-measured")
                        : Message.of("hour.measured").count("count", count).count("all", model.tapCount()));
        if (count < model.tapCount()) {
            findings.assume(Message.of("hour.regulated"));
        }
    }

    private void source(int s) {
        Connectivity now = solved.state().connectivity();
        Source source = operation.switched().source(s);
        Switching.Setting asked = operation.switching().sources().stream()
                .filter(setting -> setting.id().equals(source.id()))
                .findAny()
                .orElse(null);
        if (!now.runs(s)) {
            if (asked != null) {
                findings.assume(Message.of("hour.set-and-stopped").name("source", source.id()));
            }
            return;
        }
        if (now.holdsPressure(s) && !model.asDrawn().holdsPressure(s)) {
            findings.assume(Message.of("hour.new-holder").name("source", source.id()));
        }
        if (now.holdsPressure(s) && PressureHolders.hasSetFlow(source)) {
            findings.assume(Message.of("hour.holder-flow").name("source", source.id()));
        }
        if (asked != null
                && asked.differentialKpa() != null
                && source.operation().control() == SourceControl.CURVE) {
            findings.assume(Message.of("hour.differential-on-curve").name("source", source.id()));
        }
        double askedC = solved.hour().supplyC();
        if (source.supplyC() != null) {
            findings.assume(Message.of("hour.own-supply")
                    .name("source", source.id())
                    .quantity("supply", TEMPERATURE_C, source.supplyC()));
        } else if (source.suppliedC(askedC) < askedC) {
            findings.assume(Message.of("hour.capped-supply")
                    .name("source", source.id())
                    .quantity("supply", TEMPERATURE_C, source.suppliedC(askedC)));
        }
    }

    private void electricity() {
        NetworkRules rules = model.rules();
        if (IntStream.range(0, model.sourceCount()).anyMatch(s -> model.pumps(s) == null)) {
            findings.assume(Message.of("hour.no-pumps")
                    .quantity("loss", DIFFERENTIAL_KPA, rules.plantLossKpa())
                    .number("efficiency", rules.pumpEfficiency())
                    .number("motor", PumpSet.MOTOR_EFFICIENCY));
        }
        if (IntStream.range(0, model.sourceCount()).anyMatch(s -> model.pumps(s) != null)
                || model.devices().stream().anyMatch(device -> device.pumps() != null)) {
            findings.assume(Message.of("hour.pumps").number("motor", PumpSet.MOTOR_EFFICIENCY));
        }
    }
}
