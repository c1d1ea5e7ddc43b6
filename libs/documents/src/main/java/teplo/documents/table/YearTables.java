package teplo.documents.table;

import static teplo.documents.table.Table.part;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.study.YearRequest;
import teplo.contracts.study.YearResult;
import teplo.contracts.study.YearResult.Building;
import teplo.contracts.study.YearResult.Device;
import teplo.contracts.study.YearResult.Source;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The tables of a series of hours. */
public final class YearTables implements StudyTables {
    private final Study study;
    private final YearResult result;
    private final Language language;

    public YearTables(Study study, Language language) {
        this.study = study;
        this.language = language;
        result = (YearResult) study.result();
    }

    @Override
    public List<Figure> figures() {
        YearResult.Summary sums = result.summary();
        return List.of(
                Figure.of("Hours", sums.hours(), "", language),
                Figure.of("Demand", sums.demandMwh(), "MWh", language),
                Figure.of("Heat delivered to the buildings", sums.heatMwh(), "MWh", language),
                Figure.of("Demand not met", sums.unservedMwh(), "MWh", language),
                Figure.of("Network loss", sums.networkLossMwh(), "MWh", language),
                Figure.of("Heat from the sources", sums.sourceMwh(), "MWh", language),
                Figure.of("Fuel", sums.fuelMwh(), "MWh", language),
                Figure.of("Electricity for pumps", sums.electricityMwh(), "MWh", language),
                Figure.of("Peak of the sources", sums.peakKw(), "kW", language));
    }

    @Override
    public List<Table<?>> tables() {
        List<Table<?>> tables = new ArrayList<>(List.of(sources(), devices(), buildings(), hours()));
        if (result.costs() != null) {
            tables.addAll(new CostTables(result.costs(), language).all());
        }
        return tables;
    }

    public Table<Source> sources() {
        double allMwh = result.summary().sourceMwh();
        return Table.of("sources", "Sources", result.sources(), language)
                .text("Source", Source::id)
                .word("State", row -> study.stopped(row.id()) ? "stopped" : null)
                .number("Heat", "MWh", 2, Source::heatMwh)
                .number("Share of the heat", "%", 1, row -> allMwh > 0 ? 100 * row.heatMwh() / allMwh : null)
                .number("Fuel", "MWh", 2, Source::fuelMwh)
                .number("Electricity for pumps", "MWh", 3, Source::electricityMwh)
                .number("Peak", "kW", 0, Source::peakKw)
                .build();
    }

    public Table<Device> devices() {
        return Table.of("devices", "Devices", result.devices(), language)
                .text("Device", Device::id)
                .word("State", row -> study.stopped(row.id()) ? "stopped" : null)
                .number("Electricity", "MWh", 3, Device::electricityMwh)
                .build();
    }

    public Table<Building> buildings() {
        return Table.of("buildings", "Buildings", result.buildings(), language)
                .text("Building", Building::id)
                .number("Heat", "MWh", 2, Building::heatMwh)
                .build();
    }

    /** Its rows are the hours' places in the series. Each source has a column, under its id. */
    private Table<Integer> hours() {
        YearResult.Hourly hourly = result.hourly();
        YearRequest.Hours given = ((YearRequest) study.request()).hours();
        List<Double> factors = given == null ? null : given.hotWaterFactor();
        List<Integer> hours =
                IntStream.range(0, hourly.sourceKw().size()).boxed().toList();
        Table<Integer> all = Table.of("hours", "Hours", hours, language)
                .number("Hour", "", 0, hour -> hour + 1)
                .number("Outdoors", "°C", 1, hourly.outdoorC()::get)
                .number("Hot water, against its mean", "", 2, hour -> part(factors, each -> each.get(hour)))
                .number("All sources", "kW", 1, hourly.sourceKw()::get)
                .build();
        List<Column<Integer>> columns = new ArrayList<>(all.columns());
        for (YearResult.SourceHours source : hourly.sources()) {
            columns.add(new Column<>(source.id(), language.label("kW"), 1, false, source.heatKw()::get));
        }
        return new Table<>(all.name(), all.title(), hours, columns, null, null);
    }
}
