package teplo.documents.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.OutagesResult.Building;
import teplo.contracts.study.OutagesResult.Outage;
import teplo.contracts.study.OutagesResult.Resized;
import teplo.documents.study.Harms;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The tables of outages and of reliability. */
public final class OutageTables implements StudyTables {
    /** A workbook's cell holds 32,767 letters. */
    private static final int CELL_LETTERS = 32_000;

    private final Study study;
    private final OutagesResult result;
    private final Language language;

    public OutageTables(Study study, Language language) {
        this.study = study;
        this.language = language;
        result = (OutagesResult) study.result();
    }

    @Override
    public List<Figure> figures() {
        Harms harms = Harms.of(study);
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of("Pipes taken out in turn", result.pipes().size(), "", language),
                Figure.of("Of them, those that cut buildings off", (double) harms.cuttingOff(), "", language),
                Figure.of("Of them, those that leave buildings short", (double) harms.leavingShort(), "", language),
                Figure.of("Sources taken out in turn", result.sources().size(), "", language),
                Figure.of("Failures in a year", result.summary().failuresPerYear(), "", language)));
        Double addedM2 = result.summary().addedM2();
        if (addedM2 != null) {
            figures.add(Figure.of("Bore times length added", addedM2, "m²", language));
        }
        return figures;
    }

    @Override
    public List<Table<?>> tables() {
        return List.of(pipes(), sources(), buildings(), resized());
    }

    public Table<Outage> pipes() {
        return outages(
                Table.of("pipes", "Outages of pipes", result.pipes(), language).text("Pipe", Outage::id));
    }

    public Table<Outage> sources() {
        return outages(Table.of("sources", "Outages of sources", result.sources(), language)
                .text("Source", Outage::id));
    }

    private Table<Outage> outages(Table.Builder<Outage> named) {
        return named.number("Load lost", "kW", 0, Outage::lostKw)
                .number("Buildings cut off", "", 0, Outage::cutOffCount)
                .number("Buildings short", "", 0, Outage::shortCount)
                .number("Least share of flow among the rest", "%", 1, Outage::leastSharePercent)
                .number("Failures in a year", "", 4, Outage::failuresPerYear)
                .number("Time to repair", "h", 1, Outage::repairH)
                .details()
                .text("Cut off, the worst first", row -> ids(row.cutOff(), row.cutOffCount()))
                .text("Short, the worst first", row -> ids(row.shortOfFlow(), row.shortCount()))
                .build();
    }

    private @Nullable String ids(List<String> worst, int all) {
        int fitting = 0;
        int letters = 0;
        for (String id : worst) {
            letters += id.length() + 2;
            fitting += letters <= CELL_LETTERS ? 1 : 0;
        }
        return worst.isEmpty() ? null : Particulars.ids(worst.subList(0, fitting), all, language);
    }

    /** It has no rows if the climate has no season. */
    public Table<Building> buildings() {
        List<Building> rows = requireNonNullElse(result.buildings(), List.of());
        return Table.of("reliability", "Reliability", rows, language)
                .text("Building", Building::id)
                .number("Probability of a season without getting too cold", "", 4, Building::failureFreeProbability)
                .number("Time short or cut off in a season", "h", 2, Building::shortHours)
                .number("Availability", "", 5, Building::availability)
                .build();
    }

    public Table<Resized> resized() {
        Map<String, PipeDesign> designed = study.pipes();
        List<Resized> rows = requireNonNullElse(result.resized(), List.of());
        return Table.of("resized", "Widened pipes", rows, language)
                .text("Pipe", Resized::id)
                .number(
                        "Length",
                        "m",
                        1,
                        row -> requireNonNull(designed.get(row.id())).lengthM())
                .number(
                        "DN as designed",
                        "mm",
                        0,
                        row -> requireNonNull(designed.get(row.id())).nominalDiameterMm())
                .number("New DN", "mm", 0, Resized::nominalDiameterMm)
                .number(
                        "Outer diameter as designed",
                        "mm",
                        1,
                        row -> requireNonNull(designed.get(row.id())).outerDiameterMm())
                .number("New outer diameter", "mm", 1, Resized::outerDiameterMm)
                .build();
    }
}
