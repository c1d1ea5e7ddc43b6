package teplo.documents.drawing;

import static teplo.text.Quantity.PRESSURE_KPA;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.contracts.study.SurgeResult.Station;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;

/** The range of one line's pressure along a route that has points, between the boiling of its water and its rating. */
public final class SurgeEnvelope {
    private final SurgeResult result;
    private final Language language;
    private final Chart chart;

    private SurgeEnvelope(SurgeResult result, String title, String yTitle, Language language) {
        this.result = result;
        this.language = language;
        chart = new Chart(title, "Distance along the route, m", yTitle, language);
        List<Station> route = result.route();
        for (Station station : Stream.concat(Stream.of(route.get(0), route.get(route.size() - 1)), route.stream())
                .toList()) {
            if (station.node() != null) {
                chart.station(station.distanceM(), Svg.shortened(station.node(), 18));
            }
        }
    }

    public static Markup supply(SurgeResult result, Language language) {
        return new SurgeEnvelope(result, "Surge in the supply", "Supply pressure, kPa", language)
                .range(Station::supply, Svg.RED, "#f8dcc6")
                .finish(Station::firstSupplyKpa, result.summary().supplyBoilsKpa());
    }

    public static Markup returnLine(SurgeResult result, Language language) {
        return new SurgeEnvelope(result, "Surge in the return", "Return pressure, kPa", language)
                .range(Station::returnLine, Svg.BLUE, "#cde4f3")
                .finish(Station::firstReturnKpa, result.summary().returnBoilsKpa());
    }

    private SurgeEnvelope range(Function<Station, Envelope> line, String edge, String fill) {
        List<Spot> least = along(station -> line.apply(station).leastKpa());
        List<Spot> most = along(station -> line.apply(station).mostKpa());
        chart.band(language.label("From the least to the highest"), Pen.solid(edge, 1.5), fill, least, most);
        Spot lowest = Collections.min(least, Comparator.comparingDouble(Spot::y));
        Spot highest = Collections.max(most, Comparator.comparingDouble(Spot::y));
        chart.mark(highest, pressure(highest));
        chart.markBelow(lowest, pressure(lowest));
        return this;
    }

    private String pressure(Spot spot) {
        return language.render(Message.of("study-report.surge.pressure").quantity("pressure", PRESSURE_KPA, spot.y()));
    }

    private Markup finish(ToDoubleFunction<Station> firstKpa, double boilsKpa) {
        return chart.line("Before the trip", Pen.solid(Svg.INK, 2), along(firstKpa))
                .line("Boils below", new Pen("#9b4a78", 2, "2 3"), along(station -> boilsKpa))
                .line(
                        "Rating of the pipes",
                        new Pen(Svg.INK, 1.5, "10 4"),
                        along(station -> result.summary().ratingKpa()))
                .padded()
                .draw();
    }

    private List<Spot> along(ToDoubleFunction<Station> pressureKpa) {
        return result.route().stream()
                .map(station -> new Spot(station.distanceM(), pressureKpa.applyAsDouble(station)))
                .toList();
    }
}
