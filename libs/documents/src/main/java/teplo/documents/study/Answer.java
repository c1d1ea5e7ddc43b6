package teplo.documents.study;

import static java.util.Objects.requireNonNull;
import static teplo.text.Quantity.AREA_M2;
import static teplo.text.Quantity.ENERGY_MWH;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;
import static teplo.text.Quantity.TIME_HOURS;
import static teplo.text.Quantity.TIME_SECONDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Severity;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.OutagesResult.Outage;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.SurgeRequest;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.VariantsResult;
import teplo.contracts.study.YearResult;
import teplo.text.Message;
import teplo.text.Money;

/** What a study found, in a few sentences. */
public final class Answer {
    /** Less of a year's demand than this is within what interpolating between hours may be off by. */
    private static final double UNSERVED_SHARE = 0.001;
    /** No boiler gives more heat than this for its fuel. */
    private static final double HEAT_PUMP_OVER = 1.2;

    private final List<Message> said = new ArrayList<>();

    private Answer() {}

    public static List<Message> of(Study study) {
        if (study.result() instanceof VariantsResult variants) {
            // They are designed anew, so what follows of checks and of the stored design does not hold.
            return new Standings(variants).answer();
        }
        Answer answer = new Answer();
        if (!study.converged()) {
            answer.said.add(Message.of("study-report.not-converged"));
        }
        switch (study.result().kind()) {
            case STATE -> answer.state((StateResult) study.result(), Served.all(study));
            case YEAR -> answer.year((YearResult) study.result());
            case OUTAGES -> answer.outages(study, (OutagesResult) study.result());
            case CAPACITY -> answer.capacity((CapacityResult) study.result());
            case SURGE -> answer.surge((SurgeRequest) study.request(), (SurgeResult) study.result());
            case VARIANTS -> throw new IllegalArgumentException("a result of another kind");
        }
        answer.checks(study.failed(Severity.ERROR), study.failed(Severity.WARNING));
        int designErrors = study.design().summary().errors();
        if (designErrors > 0) {
            answer.said.add(Message.of("study-report.design-errors").count("errors", designErrors));
        }
        return answer.said;
    }

    private void checks(long errors, long warnings) {
        if (errors > 0) {
            said.add(Message.of("study-report.errors").count("errors", errors));
        }
        if (warnings > 0) {
            said.add(Message.of("study-report.warnings").count("warnings", warnings));
        }
    }

    private void state(StateResult result, List<Served> buildings) {
        StateResult.Summary sums = result.summary();
        said.add(
                sums.demandKw() == 0 && sums.flowKgS() == 0
                        ? Message.of("study-report.state.plant-off")
                                .quantity("outdoor", TEMPERATURE_C, result.outdoorC())
                        : Message.of("study-report.state.heat")
                                .quantity("outdoor", TEMPERATURE_C, result.outdoorC())
                                .quantity("heat", HEAT_KW, sums.heatKw())
                                .quantity("demand", HEAT_KW, sums.demandKw()));
        long cutOff = buildings.stream().filter(Served::cutOff).count();
        if (cutOff > 0) {
            said.add(Message.of("study-report.state.cut-off").count("count", cutOff));
        }
        long measured = buildings.stream()
                .filter(building -> building.measured() && !building.cutOff())
                .count();
        if (measured > 0) {
            said.add(Message.of("study-report.state.measured").count("count", measured));
        }
        rooms(
                buildings.stream()
                        .filter(building -> !building.cutOff() && building.excessK() != null)
                        .sorted(Comparator.comparingDouble(Answer::excessK))
                        .toList(),
                cutOff + measured > 0);
    }

    private static double excessK(Served building) {
        return requireNonNull(building.excessK());
    }

    private void rooms(List<Served> coldestFirst, boolean areTheRest) {
        long cold = coldestFirst.stream()
                .filter(building -> excessK(building) < -Served.NEAR_K)
                .count();
        long warm = coldestFirst.stream()
                .filter(building -> excessK(building) > Served.NEAR_K)
                .count();
        if (cold > 0) {
            said.add(Message.of("study-report.state.cold")
                    .count("count", cold)
                    .quantity("near", TEMPERATURE_DIFFERENCE_K, Served.NEAR_K)
                    .message("worst", indoors(coldestFirst.get(0))));
        }
        if (warm > 0) {
            said.add(Message.of("study-report.state.warm")
                    .count("count", warm)
                    .quantity("near", TEMPERATURE_DIFFERENCE_K, Served.NEAR_K)
                    .message("worst", indoors(coldestFirst.get(coldestFirst.size() - 1))));
        }
        if (cold + warm == 0 && !coldestFirst.isEmpty()) {
            said.add(Message.of("study-report.state.right")
                    .term("which", areTheRest ? "rest" : "all")
                    .quantity("near", TEMPERATURE_DIFFERENCE_K, Served.NEAR_K));
        }
    }

    private static Message indoors(Served building) {
        return Message.of("study-report.state.indoors")
                .name("building", building.got().id())
                .quantity("indoor", TEMPERATURE_C, requireNonNull(building.got().indoorC()))
                .quantity("own", TEMPERATURE_C, building.designed().indoorC());
    }

    private void year(YearResult result) {
        YearResult.Summary sums = result.summary();
        if (sums.demandMwh() == 0 && sums.sourceMwh() == 0) {
            said.add(Message.of("study-report.year.plant-off"));
            return;
        }
        said.add(Message.of("study-report.year.heat")
                .quantity("hours", TIME_HOURS, sums.hours())
                .quantity("source", ENERGY_MWH, sums.sourceMwh())
                .quantity("fuel", ENERGY_MWH, sums.fuelMwh())
                .quantity("electricity", ENERGY_MWH, sums.electricityMwh()));
        if (result.sources().stream()
                .anyMatch(source -> source.heatMwh() > HEAT_PUMP_OVER * source.fuelMwh() && source.fuelMwh() > 0)) {
            said.add(Message.of("study-report.year.heat-pump"));
        }
        said.add(Message.of("study-report.year.use")
                .quantity("heat", ENERGY_MWH, sums.heatMwh())
                .quantity("demand", ENERGY_MWH, sums.demandMwh())
                .quantity("loss", ENERGY_MWH, sums.networkLossMwh()));
        if (sums.unservedMwh() > UNSERVED_SHARE * sums.demandMwh()) {
            said.add(Message.of("study-report.year.unserved").quantity("unserved", ENERGY_MWH, sums.unservedMwh()));
        }
        Costs costs = result.costs();
        if (costs != null && costs.levelisedCostPerMwh() != null) {
            Money money = new Money(costs.currency());
            said.add(Message.of("cost-report.year")
                    .message("capital", money.of(costs.capital()))
                    .message("cost", money.of(costs.levelisedCostPerMwh())));
        }
    }

    private void outages(Study study, OutagesResult result) {
        List<OutagesResult.Resized> resized = result.resized();
        Double addedM2 = result.summary().addedM2();
        if (resized != null && !resized.isEmpty() && addedM2 != null) {
            said.add(Message.of("study-report.outages.resized")
                    .count("count", resized.size())
                    .quantity("added", AREA_M2, addedM2));
        } else if (resized != null) {
            said.add(
                    result.summary().holds()
                            ? Message.of("study-report.outages.wide-enough")
                            : Message.of("study-report.outages.no-sizes"));
        }
        Harms harms = Harms.of(study);
        int amiss = harms.cutOffAnyway() + study.failing("already-short").size();
        if (amiss > 0) {
            said.add(Message.of("study-report.outages.anyway").count("count", amiss));
        }
        List<Outage> pipes = result.pipes();
        said.add(
                result.summary().holds()
                        ? Message.of("study-report.outages.holds")
                        : Message.of("study-report.outages.short")
                                .count("count", harms.leavingShort())
                                .count("all", pipes.size()));
        long cutting = harms.cuttingOff();
        if (cutting > 0) {
            said.add(Message.of("study-report.outages.cutting")
                    .count("count", cutting)
                    .count("all", pipes.size()));
        }
        worst(pipes, harms, "pipe");
        worst(result.sources(), harms, "source");
    }

    private void worst(List<Outage> outages, Harms harms, String kind) {
        outages.stream()
                .filter(outage -> harms.of(outage) != Harms.Harm.NONE)
                .max(Comparator.comparingDouble(Outage::lostKw))
                .ifPresent(outage -> said.add(Message.of("study-report.outages.worst")
                        .term("kind", kind)
                        .name("id", outage.id())
                        .quantity("lost", HEAT_KW, outage.lostKw())));
    }

    private void capacity(CapacityResult result) {
        List<CapacityResult.Node> spare = result.nodes().stream()
                .filter(node -> node.spareKw() != null && node.spareKw() > 0)
                .toList();
        long unlimited =
                result.nodes().stream().filter(node -> node.spareKw() == null).count();
        long full = result.nodes().size() - spare.size() - unlimited;
        Comparator<CapacityResult.Node> bySpare = Comparator.comparingDouble(node -> requireNonNull(node.spareKw()));
        if (spare.size() == 1) {
            said.add(Message.of("study-report.capacity.one").message("node", spareAt(spare.get(0))));
        } else if (!spare.isEmpty()) {
            said.add(Message.of("study-report.capacity.range")
                    .message("least", spareAt(Collections.min(spare, bySpare)))
                    .message("most", spareAt(Collections.max(spare, bySpare))));
        }
        if (unlimited > 0) {
            said.add(Message.of("study-report.capacity.unlimited").count("count", unlimited));
        }
        if (full == result.nodes().size()) {
            said.add(Message.of("study-report.capacity.nothing"));
        } else if (full > 0) {
            said.add(Message.of("study-report.capacity.full")
                    .count("count", full)
                    .count("all", result.nodes().size()));
        }
        Bottleneck.all(result).stream()
                .findFirst()
                .ifPresent(chief -> said.add(Message.of("study-report.capacity.chief")
                        .term("limit", chief.limit())
                        .name("subject", chief.subject())
                        .count("count", chief.nodes())));
        if (spare.size() + unlimited > 1) {
            said.add(Message.of("study-report.capacity.alone"));
        }
    }

    private static Message spareAt(CapacityResult.Node node) {
        return Message.of("study-report.capacity.at")
                .quantity("spare", HEAT_KW, requireNonNull(node.spareKw()))
                .name("node", node.id());
    }

    private void surge(SurgeRequest request, SurgeResult result) {
        SurgeResult.Summary sums = result.summary();
        if (result.nodes().isEmpty()) {
            said.add(Message.of("study-report.surge.still"));
            return;
        }
        if (List.of().equals(request.trip())) {
            said.add(Message.of("study-report.surge.no-trip"));
        }
        said.add(Message.of("study-report.surge.range")
                .quantity("duration", TIME_SECONDS, sums.durationS())
                .quantity("least", PRESSURE_KPA, sums.leastKpa())
                .quantity("most", PRESSURE_KPA, sums.mostKpa())
                .quantity("rating", PRESSURE_KPA, sums.ratingKpa()));
        Double boilsAtS = sums.boilsAtS();
        said.add(boilsAtS == null ? Message.of("study-report.surge.no-boiling") : onlyAWarning(boilsAtS));
    }

    /** What must stand beside the figures of a surge in which the water boils. */
    public static Message onlyAWarning(double boilsAtS) {
        return Message.of("study-report.surge.boils").quantity("time", TIME_SECONDS, boilsAtS);
    }
}
