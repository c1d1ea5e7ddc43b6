package teplo.documents.drawing;

import static teplo.text.Quantity.HEAT_KW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.study.YearResult;
import teplo.contracts.study.YearResult.SourceHours;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** The sources' heat, stacked, with the hours in the order of their load. The steadiest source lies lowest. */
public final class DurationCurve {
    /** From the bottom up. Neighbours differ in lightness, and so stay apart in grey. */
    private static final List<String> FILLS = List.of("#0072b2", "#f0c060", "#00795a", "#a9d8f5", "#b34a00", "#d9dde1");
    /** More hours than this are drawn as the means of so many groups, which keeps the areas true. */
    private static final int MOST_STEPS = 400;
    /** Of the peak. */
    private static final double SUDDEN = 0.01;

    private DurationCurve() {}

    /** Draws a year in which some source gives heat. */
    public static Markup draw(YearResult result, Language language) {
        List<Double> totalKw = result.hourly().sourceKw();
        int[] hours = IntStream.range(0, totalKw.size())
                .boxed()
                .sorted(Comparator.comparing(totalKw::get).reversed())
                .mapToInt(Integer::intValue)
                .toArray();
        int[] edges = edges(IntStream.of(hours).mapToDouble(totalKw::get).toArray());
        List<SourceHours> sources = result.hourly().sources().stream()
                .filter(source -> source.heatKw().stream().anyMatch(heatKw -> heatKw != 0))
                .sorted(Comparator.comparingDouble(DurationCurve::sumKwh).reversed())
                .toList();
        int named = sources.size() <= FILLS.size() ? sources.size() : FILLS.size() - 1;
        List<List<SourceHours>> layers = new ArrayList<>(sources.subList(0, named).stream()
                .sorted(Comparator.comparingDouble(DurationCurve::fullLoadHours).reversed())
                .map(List::of)
                .toList());
        if (named < sources.size()) {
            layers.add(sources.subList(named, sources.size()));
        }

        Chart chart = new Chart(
                        "Duration curve",
                        "Hours, from that of the greatest load, h",
                        "Heat from the sources, kW",
                        language)
                .including(1.08 * totalKw.get(hours[0]));
        double[] stackKw = new double[edges.length - 1];
        for (int i = 0; i < layers.size(); i++) {
            List<Spot> lower = steps(edges, stackKw);
            layers.get(i).forEach(source -> add(source, hours, edges, stackKw));
            chart.band(
                    name(layers.get(i), language), Pen.solid(Svg.INK, 0.5), FILLS.get(i), lower, steps(edges, stackKw));
        }
        double peakKw = totalKw.get(hours[0]);
        return chart.mark(
                        new Spot(0, peakKw),
                        language.render(Message.of("study-report.year.peak").quantity("peak", HEAT_KW, peakKw)))
                .draw();
    }

    /** Where the steps start and end. The peak hour is a step of its own, and no step straddles a sudden fall. */
    private static int[] edges(double[] fallingKw) {
        int hours = fallingKw.length;
        return Stream.of(
                        IntStream.of(0, 1),
                        IntStream.rangeClosed(1, MOST_STEPS).map(step -> step * hours / MOST_STEPS),
                        IntStream.range(1, hours)
                                .filter(rank -> fallingKw[rank - 1] - fallingKw[rank] > SUDDEN * fallingKw[0]))
                .flatMapToInt(edges -> edges)
                .distinct()
                .sorted()
                .toArray();
    }

    private static double sumKwh(SourceHours source) {
        return source.heatKw().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double fullLoadHours(SourceHours source) {
        return sumKwh(source)
                / source.heatKw().stream().mapToDouble(Math::abs).max().orElseThrow();
    }

    private static String name(List<SourceHours> layer, Language language) {
        return layer.size() == 1
                ? Svg.shortened(layer.get(0).id(), 30)
                : language.render(Message.of("study-report.year.others").count("count", layer.size()));
    }

    private static void add(SourceHours source, int[] hours, int[] edges, double[] stackKw) {
        for (int step = 0; step < stackKw.length; step++) {
            for (int rank = edges[step]; rank < edges[step + 1]; rank++) {
                stackKw[step] += source.heatKw().get(hours[rank]) / (edges[step + 1] - edges[step]);
            }
        }
    }

    private static List<Spot> steps(int[] edges, double[] heightsKw) {
        List<Spot> spots = new ArrayList<>();
        for (int step = 0; step < heightsKw.length; step++) {
            spots.add(new Spot(edges[step], heightsKw[step]));
            spots.add(new Spot(edges[step + 1], heightsKw[step]));
        }
        return spots;
    }
}
