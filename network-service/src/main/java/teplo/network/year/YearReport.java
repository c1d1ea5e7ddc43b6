package teplo.network.year;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.Costs;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.YearRequest;
import teplo.contracts.study.YearResult;
import teplo.network.model.NetworkModel;
import teplo.network.study.Studied;
import teplo.text.Message;

/** Adds the hours up. */
final class YearReport {
    private final Studied studied;
    private final NetworkModel model;
    private final YearRequest request;
    private final Series series;
    private final List<YearStudy.Part> parts;

    /** Of each hour of the series. */
    private final List<Powers> hours;

    YearReport(Studied studied, YearRequest request, Series series, List<YearStudy.Part> parts) {
        this.studied = studied;
        this.request = request;
        this.series = series;
        this.parts = parts;
        model = studied.model();
        Map<Moment, Powers> distinct = new HashMap<>();
        Iterator<Moment> moments = series.counts().keySet().iterator();
        parts.forEach(part -> part.hours().forEach(powers -> distinct.put(moments.next(), powers)));
        Powers none = Powers.none(model.sourceCount(), model.devices().size());
        hours = Stream.concat(
                        series.running().stream().map(moment -> Objects.requireNonNull(distinct.get(moment))),
                        Collections.nCopies(series.shutDown(), none).stream())
                .toList();
    }

    YearResult result() {
        List<YearResult.Source> sources =
                IntStream.range(0, model.sourceCount()).mapToObj(this::source).toList();
        double[] buildingKwh = new double[model.tapCount()];
        parts.forEach(part -> Powers.added(buildingKwh, part.buildingKwh(), 1));
        YearResult.Summary summary = new YearResult.Summary(
                series.hours(),
                mwh(Powers::demandKw),
                mwh(Powers::heatKw),
                mwh(Powers::unservedKw),
                mwh(Powers::lossKw),
                mwh(YearReport::sourcesKw),
                sources.stream().mapToDouble(YearResult.Source::fuelMwh).sum(),
                mwh(hour -> Arrays.stream(hour.electricityKw()).sum()),
                peakKw(YearReport::sourcesKw));
        Findings.Builder found = findings();
        Costs costs = new YearCosts(studied, summary, found).of(sources);
        Findings findings = found.build();
        return new YearResult(
                StudyKind.YEAR,
                summary,
                findings.checks(),
                findings.assumptions().stream().map(Message::english).toList(),
                findings.assumptions(),
                sources,
                IntStream.range(0, model.devices().size())
                        .mapToObj(d -> new YearResult.Device(
                                model.devices().get(d).id(),
                                mwh(hour -> hour.electricityKw()[model.sourceCount() + d])))
                        .toList(),
                IntStream.range(0, model.tapCount())
                        .mapToObj(tap -> new YearResult.Building(model.tapId(tap), buildingKwh[tap] / 1000))
                        .toList(),
                hourly(),
                costs);
    }

    private YearResult.Source source(int s) {
        double heatMwh = mwh(hour -> hour.sourceKw()[s]);
        return new YearResult.Source(
                model.source(s).id(),
                heatMwh,
                heatMwh / fuelEfficiency(s),
                mwh(hour -> hour.electricityKw()[s]),
                peakKw(hour -> hour.sourceKw()[s]));
    }

    private double fuelEfficiency(int s) {
        return studied.basis().sources().get(s).fuelEfficiency();
    }

    private YearResult.Hourly hourly() {
        return new YearResult.Hourly(
                Stream.concat(
                                series.running().stream().map(Moment::outdoorC),
                                Collections.nCopies(series.shutDown(), Series.SUMMER_C).stream())
                        .toList(),
                hours.stream().map(YearReport::sourcesKw).toList(),
                IntStream.range(0, model.sourceCount())
                        .mapToObj(s -> new YearResult.SourceHours(
                                model.source(s).id(),
                                hours.stream().map(hour -> hour.sourceKw()[s]).toList()))
                        .toList());
    }

    private static double sourcesKw(Powers hour) {
        return Arrays.stream(hour.sourceKw()).sum();
    }

    private double mwh(ToDoubleFunction<Powers> kw) {
        return hours.stream().mapToDouble(kw).sum() / 1000;
    }

    private double peakKw(ToDoubleFunction<Powers> kw) {
        return hours.stream().mapToDouble(kw).max().orElseThrow();
    }

    private Findings.Builder findings() {
        Findings.Builder findings = new Findings.Builder().assume(Message.of("year.steady"));
        if (request.hours() == null) {
            findings.assume(Message.of("year.built")
                    .count(
                            "season",
                            series.running().stream()
                                    .filter(hour -> !hour.summer())
                                    .count())
                    .quantity("summer", TEMPERATURE_C, Series.SUMMER_C)
                    .count("shutDown", series.shutDown()));
        }
        if (!request.exact()) {
            findings.assume(Message.of("year.interpolated"));
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            findings.assume(Message.of("year.fuel")
                    .name("source", model.source(s).id())
                    .number("efficiency", fuelEfficiency(s)));
        }
        parts.forEach(part -> findings.add(part.findings()));
        return findings;
    }
}
