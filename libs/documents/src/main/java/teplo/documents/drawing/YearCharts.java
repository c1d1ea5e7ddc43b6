package teplo.documents.drawing;

import static teplo.text.Quantity.TEMPERATURE_C;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.Season;
import teplo.contracts.project.HotWaterSystem;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** Charts of the system over the year. */
public final class YearCharts {
    private static final String OUTDOOR = "Outdoor temperature, °C";
    private static final double YEAR_HOURS = 8760;

    private YearCharts() {}

    /** Supply, radiator and return temperatures against the weather, with the break point. */
    public static Markup schedule(Design design, Language language) {
        List<JsonNode> points =
                new ArrayList<>(design.schedule().path("points").valueStream().toList());
        JsonNode breakPoint = design.schedule().path("breakPoint");
        double warmestC = points.stream()
                .mapToDouble(point -> point.path("outdoorC").asDouble())
                .max()
                .orElse(0);
        Chart chart = new Chart("Temperature schedule", OUTDOOR, "Water temperature, °C", language);
        if (breakPoint.isObject() && breakPoint.path("outdoorC").asDouble() <= warmestC) {
            points.add(breakPoint);
            Spot at = spots(List.of(breakPoint), "outdoorC", "supplyC").get(0);
            chart.mark(
                    at, language.render(Message.of("drawing.break-point").quantity("outdoor", TEMPERATURE_C, at.x())));
        }
        chart.line("Supply", Pen.solid(Svg.RED, 2), spots(points, "outdoorC", "supplyC"));
        if (design.site().radiatorSupplyC() < design.site().supplyC()) {
            chart.line("To the radiators", new Pen(Svg.ORANGE, 2, "7 4"), spots(points, "outdoorC", "radiatorSupplyC"));
        }
        return chart.line("Return from heating", Pen.solid(Svg.BLUE, 2), spots(points, "outdoorC", "returnC"))
                .draw();
    }

    /** The return temperature of each kind of load, and of their mix. */
    public static Markup returns(Design design, Language language) {
        return new Chart("Return temperatures", OUTDOOR, "Return temperature, °C", language)
                .line("Mixed", Pen.solid(Svg.INK, 2.5), season(design, Season.State::returnC))
                .line("Heating", Pen.solid(Svg.BLUE, 1.5), season(design, Season.State::heatingReturnC))
                .line("Ventilation", new Pen(Svg.GREEN, 1.5, "7 4"), season(design, Season.State::ventilationReturnC))
                .line("Hot water", new Pen(Svg.RED, 1.5, "2 3"), season(design, Season.State::hotWaterReturnC))
                .draw();
    }

    /** The network's flow, in all and by kind of load. */
    public static Markup flows(Design design, Language language) {
        Chart chart = new Chart("Network flow", OUTDOOR, "Flow, kg/s", language)
                .including(0)
                .line("Supply", Pen.solid(Svg.INK, 2.5), season(design, Season.State::flowKgS));
        if (design.site().system() == HotWaterSystem.OPEN) {
            chart.line("Return", new Pen(Svg.PURPLE, 2, "10 4"), season(design, Season.State::returnFlowKgS));
        }
        return chart.line("Heating", Pen.solid(Svg.BLUE, 1.5), used(season(design, Season.State::heatingFlowKgS)))
                .line(
                        "Ventilation",
                        new Pen(Svg.GREEN, 1.5, "7 4"),
                        used(season(design, Season.State::ventilationFlowKgS)))
                .line("Hot water", new Pen(Svg.RED, 1.5, "2 3"), used(season(design, Season.State::hotWaterFlowKgS)))
                .draw();
    }

    /** The load against the hours for which it is exceeded or, when the season is not known, against the weather. */
    public static Markup loadDuration(Design design, Language language) {
        List<JsonNode> points =
                design.loadDuration().path("points").valueStream().toList();
        boolean timed = !points.isEmpty() && points.stream().allMatch(point -> point.has("belowHours"));
        String across = timed ? "belowHours" : "outdoorC";
        List<Spot> total = new ArrayList<>(spots(points, across, "totalKw"));
        Chart chart = new Chart(
                        "Load duration",
                        timed ? "Time for which the load is exceeded, h a year" : OUTDOOR,
                        "Load, kW",
                        language)
                .including(0);
        if (timed) {
            double seasonHours = total.get(total.size() - 1).x();
            double summerKw = design.season().summerHotWaterKw();
            double lastHour = Math.max(
                    seasonHours,
                    Math.min(
                            YEAR_HOURS,
                            design.loadDuration().path("hotWaterHours").asDouble(8400)));
            total.addAll(List.of(new Spot(seasonHours, summerKw), new Spot(lastHour, summerKw)));
        }
        return chart.area("All loads", Pen.solid(Svg.INK, 2.5), "#eef2f5", total)
                .line("Heating", Pen.solid(Svg.BLUE, 1.5), used(spots(points, across, "heatingKw")))
                .line("Ventilation", new Pen(Svg.GREEN, 1.5, "7 4"), used(spots(points, across, "ventilationKw")))
                .line("Hot water", new Pen(Svg.RED, 1.5, "2 3"), used(spots(points, across, "hotWaterKw")))
                .draw();
    }

    /** A point that lacks either number is left out. */
    private static List<Spot> spots(List<JsonNode> points, String x, String y) {
        return points.stream()
                .filter(point -> point.path(x).isNumber() && point.path(y).isNumber())
                .map(point -> new Spot(point.path(x).asDouble(), point.path(y).asDouble()))
                .sorted(Comparator.comparingDouble(Spot::x))
                .toList();
    }

    private static List<Spot> season(Design design, Function<Season.State, @Nullable Double> value) {
        List<Spot> spots = new ArrayList<>();
        for (Season.State state : design.season().points()) {
            Double y = value.apply(state);
            if (y != null) {
                spots.add(new Spot(state.outdoorC(), y));
            }
        }
        spots.sort(Comparator.comparingDouble(Spot::x));
        return spots;
    }

    /** A load that the project lacks gets no line. */
    private static List<Spot> used(List<Spot> spots) {
        return spots.stream().anyMatch(spot -> spot.y() > 0) ? spots : List.of();
    }
}
