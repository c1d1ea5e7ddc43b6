package teplo.network.surge;

import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.TapLimits;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.PlasticRating;
import teplo.network.pressure.PressureLimits;
import teplo.text.Message;

/** Holds the least and the highest pressures to the limits, and finds the place with the least margin. */
final class SurgeChecks {
    private static final Findings.Rule BOILING = Findings.Rule.error("boiling", Message.of("surge.remedy.boiling"));
    private static final Findings.Rule VACUUM = Findings.Rule.warning("vacuum", Message.of("surge.remedy.vacuum"));
    private static final Findings.Rule OVER_PRESSURE =
            Findings.Rule.error("over-pressure", Message.of("surge.remedy.over-pressure"));
    private static final Findings.Rule PLASTIC =
            Findings.Rule.error("plastic-pressure", Message.of("surge.remedy.plastic-pressure"));
    private static final Findings.Rule AT_NODE =
            Findings.Rule.error("node-pressure", Message.of("surge.remedy.node-pressure"));
    private static final Findings.Rule RADIATORS =
            Findings.Rule.error("radiator-pressure", Message.of("surge.remedy.radiator-pressure"));
    private static final Findings.Rule TAPS =
            Findings.Rule.warning("tap-pressure", Message.of("surge.remedy.tap-pressure"));

    /** A pipe, or else a node. */
    record Worst(boolean isPipe, int number, double marginKpa) {}

    private final FirstState first;
    private final NetworkModel model;
    private final Gauges gauges;
    private final Findings.Builder findings;
    private final double ratingKpa;
    private Worst worst;

    SurgeChecks(FirstState first, Gauges gauges, Findings.Builder findings) {
        this.first = first;
        this.gauges = gauges;
        this.findings = findings;
        model = first.model();
        ratingKpa = ratingKpa(model);
        worst = new Worst(false, first.reachedNodes().findFirst().orElse(0), Double.POSITIVE_INFINITY);
    }

    static double ratingKpa(NetworkModel model) {
        return PressureLimits.of(model, List.of()).ratingKpa();
    }

    Worst check() {
        if (model.rules().pipeRatingKpa() == null) {
            findings.assume(Message.of("surge.usual-rating").quantity("rating", PRESSURE_KPA, ratingKpa));
        }
        for (Line line : Line.values()) {
            first.livePipes().forEach(pipe -> pipe(pipe, line));
            first.reachedNodes().filter(node -> isApart(node, line)).forEach(node -> node(node, line));
        }
        IntStream.range(0, model.tapCount())
                .filter(first.state().connectivity()::reaches)
                .forEach(this::building);
        return worst;
    }

    private void pipe(int pipe, Line line) {
        Envelope seen = gauges.ofPipe(pipe, line);
        String id = model.pipeId(pipe);
        double boilsKpa = first.boilsKpa(line);
        if (fails(true, pipe, seen.leastKpa() - boilsKpa)) {
            Message text = Message.of("surge.boils")
                    .name("pipe", id)
                    .term("line", line)
                    .quantity("least", PRESSURE_KPA, seen.leastKpa())
                    .quantity("water", TEMPERATURE_C, first.waterC(line))
                    .quantity("boils", PRESSURE_KPA, boilsKpa);
            findings.fail(BOILING, ElementKind.PIPE, id, boilsKpa - seen.leastKpa(), text);
        } else if (seen.leastKpa() < 0) {
            Message text = Message.of("surge.vacuum")
                    .name("pipe", id)
                    .term("line", line)
                    .quantity("least", PRESSURE_KPA, seen.leastKpa());
            findings.fail(VACUUM, ElementKind.PIPE, id, -seen.leastKpa(), text);
        }
        bears(OVER_PRESSURE, pipe, line, seen.mostKpa(), ratingKpa);
        if (model.spec(pipe).plastic()) {
            bears(PLASTIC, pipe, line, seen.mostKpa(), plasticKpa(pipe, line));
        }
    }

    private double plasticKpa(int pipe, Line line) {
        Double givenKpa = model.rules().plasticRatingKpa();
        if (givenKpa != null) {
            return givenKpa;
        }
        findings.assume(Message.of("network.default.plastic-pressure"));
        return PlasticRating.allowedKpa(PlasticRating.sdr(first.tube(pipe)), first.waterC(line));
    }

    private void bears(Findings.Rule rule, int pipe, Line line, double mostKpa, double allowedKpa) {
        if (fails(true, pipe, allowedKpa - mostKpa)) {
            Message text = Message.of("surge.over-rating")
                    .name("pipe", model.pipeId(pipe))
                    .term("line", line)
                    .quantity("most", PRESSURE_KPA, mostKpa)
                    .quantity("rating", PRESSURE_KPA, allowedKpa);
            findings.fail(rule, ElementKind.PIPE, model.pipeId(pipe), mostKpa - allowedKpa, text);
        }
    }

    /** Whether no pipe shares a node's pressure, since each meets it through a device. */
    private boolean isApart(int node, Line line) {
        return IntStream.range(0, first.topology().degree(node))
                .allMatch(i -> first.hasDevice(first.topology().pipeAt(node, i), line, node));
    }

    private void node(int node, Line line) {
        Envelope seen = gauges.atNode(node, line).envelope();
        double marginKpa = Math.min(seen.leastKpa() - first.boilsKpa(line), ratingKpa - seen.mostKpa());
        if (fails(false, node, marginKpa)) {
            Message text = Message.of("surge.at-node")
                    .name("node", model.nodeId(node))
                    .term("line", line)
                    .quantity("least", PRESSURE_KPA, seen.leastKpa())
                    .quantity("most", PRESSURE_KPA, seen.mostKpa())
                    .quantity("boils", PRESSURE_KPA, first.boilsKpa(line))
                    .quantity("rating", PRESSURE_KPA, ratingKpa);
            findings.fail(AT_NODE, ElementKind.NODE, model.nodeId(node), -marginKpa, text);
        }
    }

    /** Taps that are over their rating from the start have a reducing valve. */
    private void building(int tap) {
        Consumer consumer = model.consumer(tap);
        String id = model.tapId(tap);
        Gauges.Reading back = gauges.atNode(model.tapNode(tap), Line.RETURN);
        double mostKpa = back.envelope().mostKpa();
        double radiatorsKpa = consumer.radiatorRatingKpa();
        if (consumer.connection().dependent() && fails(false, model.tapNode(tap), radiatorsKpa - mostKpa)) {
            Message text = Message.of("surge.radiators")
                    .name("building", id)
                    .quantity("most", PRESSURE_KPA, mostKpa)
                    .quantity("rating", PRESSURE_KPA, radiatorsKpa);
            findings.fail(RADIATORS, ElementKind.BUILDING, id, mostKpa - radiatorsKpa, text);
        }
        double tapsKpa = TapLimits.of(model.rules()).ratingKpa();
        if (consumer.openTaps() && back.firstKpa() <= tapsKpa && mostKpa > tapsKpa) {
            Message text = Message.of("surge.taps")
                    .name("building", id)
                    .quantity("most", PRESSURE_KPA, mostKpa)
                    .quantity("rating", PRESSURE_KPA, tapsKpa);
            findings.fail(TAPS, ElementKind.BUILDING, id, mostKpa - tapsKpa, text);
        }
    }

    private boolean fails(boolean isPipe, int number, double marginKpa) {
        if (marginKpa < worst.marginKpa) {
            worst = new Worst(isPipe, number, marginKpa);
        }
        return marginKpa < -Gauges.ROUNDING_KPA;
    }
}
