package teplo.documents.table;

import java.util.ArrayList;
import java.util.List;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The figures and the tables of a study's result. */
public sealed interface StudyTables
        permits StateTables, YearTables, OutageTables, CapacityTables, SurgeTables, VariantTables {
    static StudyTables of(Study study, Language language) {
        return switch (study.result().kind()) {
            case STATE -> new StateTables(study, language);
            case YEAR -> new YearTables(study, language);
            case OUTAGES -> new OutageTables(study, language);
            case CAPACITY -> new CapacityTables(study, language);
            case SURGE -> new SurgeTables(study, language);
            case VARIANTS -> new VariantTables(study, language);
        };
    }

    /** The sheets of a workbook. A table of the result that has no rows is left out. */
    static List<Table<?>> all(Study study, Language language) {
        List<Table<?>> all = new ArrayList<>();
        all.add(new Asked(study, language).table());
        all.add(CheckTable.of(study.checks(language), language));
        of(study, language).tables().stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(all::add);
        all.add(DesignTables.assumptions(study.assumptions(language), language));
        return all;
    }

    List<Figure> figures();

    /** Between them they have every row of the result. */
    List<Table<?>> tables();
}
