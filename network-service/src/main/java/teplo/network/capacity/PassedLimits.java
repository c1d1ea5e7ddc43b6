package teplo.network.capacity;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.PRESSURE_KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import teplo.contracts.design.ElementKind;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.text.Message;

/** The limits that a state passes with nothing added. Immutable. */
final class PassedLimits {
    private static final Findings.Rule NO_SPARE =
            Findings.Rule.warning("no-spare", Message.of("capacity.remedy.no-spare"));

    private final LoadCase load;
    private final List<Pinch> passed = new ArrayList<>();
    private final Optional<Pinch> foremost;

    PassedLimits(LoadCase load) {
        this.load = load;
        load.margins(load.base, margin -> {
            if (margin.room() < 0) {
                passed.add(margin);
            }
        });
        foremost = passed.stream().reduce(PassedLimits::foremost);
    }

    private static Pinch foremost(Pinch one, Pinch other) {
        if (one.limit() == other.limit()) {
            return one.or(other);
        }
        return one.limit().compareTo(other.limit()) < 0 ? one : other;
    }

    boolean any() {
        return foremost.isPresent();
    }

    /** No load for a node, if any is passed: with the first such limit, the added load's own included, at its worst place. */
    Optional<Spare> stopping(int node) {
        return foremost.map(first -> {
            Pinch own = load.addedMargin(load.base, node);
            return new Spare(node, (own.room() < 0 ? foremost(first, own) : first).withRoom(0), load.peak, true);
        });
    }

    static String subjectId(NetworkModel model, Pinch pinch) {
        return switch (kind(pinch.limit())) {
            case PIPE -> model.pipeId(pinch.subject());
            case SOURCE -> model.source(pinch.subject()).id();
            default -> model.nodeId(pinch.subject());
        };
    }

    private static ElementKind kind(Limit limit) {
        return switch (limit) {
            case VELOCITY, SPECIFIC_LOSS -> ElementKind.PIPE;
            case SOURCE_HEAT -> ElementKind.SOURCE;
            default -> ElementKind.NODE;
        };
    }

    void report(Findings.Builder findings) {
        for (Pinch pinch : passed) {
            findings.fail(NO_SPARE, kind(pinch.limit()), subjectId(load.model, pinch), -pinch.room(), text(pinch));
        }
    }

    private Message text(Pinch pinch) {
        String id = subjectId(load.model, pinch);
        String state = load.peak ? "peak" : "hour";
        return switch (pinch.limit()) {
            case DIFFERENTIAL ->
                Message.of("capacity.passed.differential")
                        .term("state", state)
                        .name("node", id)
                        .quantity("has", DIFFERENTIAL_KPA, kpa(Line.SUPPLY, pinch) - kpa(Line.RETURN, pinch))
                        .quantity("required", DIFFERENTIAL_KPA, load.bounds.requiredPa(pinch.subject()) / 1000);
            case PRESSURE ->
                Message.of("capacity.passed.pressure")
                        .term("state", state)
                        .name("node", id)
                        .quantity("supply", PRESSURE_KPA, kpa(Line.SUPPLY, pinch))
                        .quantity("return", PRESSURE_KPA, kpa(Line.RETURN, pinch));
            case SOURCE_HEAT ->
                Message.of("capacity.passed.source")
                        .term("state", state)
                        .name("source", id)
                        .quantity(
                                "flow",
                                FLOW_KG_S,
                                load.base.hydraulics().fedKgS().get(pinch.subject()))
                        .quantity("most", FLOW_KG_S, load.bounds.sourceKgS(pinch.subject()));
            default -> {
                Line line = share(Line.SUPPLY, pinch) >= share(Line.RETURN, pinch) ? Line.SUPPLY : Line.RETURN;
                Pinch most = load.bounds.pipeKgS(line, pinch.subject());
                yield Message.of("capacity.passed.pipe")
                        .term("state", state)
                        .name("pipe", id)
                        .quantity("flow", FLOW_KG_S, share(line, pinch) * most.room())
                        .name("field", most.limit() == Limit.VELOCITY ? "maxVelocityMS" : "maxSpecificLossPaM")
                        .quantity("most", FLOW_KG_S, most.room());
            }
        };
    }

    private double kpa(Line line, Pinch atNode) {
        return load.pressurePa(load.base, line, atNode.subject()) / 1000;
    }

    private double share(Line line, Pinch inPipe) {
        return Math.abs(load.base.hydraulics().line(line).flowsKgS().get(inPipe.subject()))
                / load.bounds.pipeKgS(line, inPipe.subject()).room();
    }
}
