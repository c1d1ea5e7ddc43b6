package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.contracts.study.SurgeResult.Place;
import teplo.contracts.study.SurgeResult.Station;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The tables of the pressures after a trip. */
public final class SurgeTables implements StudyTables {
    private final SurgeResult result;
    private final Language language;

    public SurgeTables(Study study, Language language) {
        this.language = language;
        result = (SurgeResult) study.result();
    }

    @Override
    public List<Figure> figures() {
        if (result.nodes().isEmpty()) {
            return List.of();
        }
        SurgeResult.Summary sums = result.summary();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of("Least pressure", sums.leastKpa(), "kPa", language),
                Figure.of("Highest pressure", sums.mostKpa(), "kPa", language),
                Figure.of("The supply boils below", sums.supplyBoilsKpa(), "kPa", language),
                Figure.of("The return boils below", sums.returnBoilsKpa(), "kPa", language),
                Figure.of("Rating of the pipes", sums.ratingKpa(), "kPa", language)));
        Double boilsAtS = sums.boilsAtS();
        if (boilsAtS != null) {
            figures.add(Figure.of("The water first boils after", boilsAtS, "s", language));
        }
        return figures;
    }

    @Override
    public List<Table<?>> tables() {
        return List.of(pipes(), nodes(), route());
    }

    public Table<Place> pipes() {
        return envelopes(
                Table.of("pipes", "Pipes", result.pipes(), language).text("Pipe", Place::id),
                Place::supply,
                Place::returnLine);
    }

    private Table<Place> nodes() {
        return envelopes(
                Table.of("nodes", "Nodes", result.nodes(), language).text("Node", Place::id),
                Place::supply,
                Place::returnLine);
    }

    private Table<Station> route() {
        return envelopes(
                Table.of("route", "Route", result.route(), language)
                        .number("Distance", "m", 1, Station::distanceM)
                        .text("Node", Station::node)
                        .number("Ground", "m", 1, Station::elevationM)
                        .number("Supply before the trip", "kPa", 0, Station::firstSupplyKpa)
                        .number("Return before the trip", "kPa", 0, Station::firstReturnKpa),
                Station::supply,
                Station::returnLine);
    }

    private static <T> Table<T> envelopes(
            Table.Builder<T> begun, Function<T, Envelope> supply, Function<T, Envelope> returnLine) {
        return begun.number("Supply, least", "kPa", 0, row -> supply.apply(row).leastKpa())
                .number("Supply, highest", "kPa", 0, row -> supply.apply(row).mostKpa())
                .number("Return, least", "kPa", 0, row -> returnLine.apply(row).leastKpa())
                .number(
                        "Return, highest",
                        "kPa",
                        0,
                        row -> returnLine.apply(row).mostKpa())
                .build();
    }
}
