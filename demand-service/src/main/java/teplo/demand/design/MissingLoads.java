package teplo.demand.design;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.Building;
import teplo.contracts.project.BuildingUse;
import teplo.contracts.stage.Findings;
import teplo.demand.load.BuildingLoad;

/** Reports the loads that are zero only for want of data, as when a cell of a table was left empty. */
final class MissingLoads {
    private static final Findings.Rule NO_LOAD =
            Findings.Rule.warning("no-load", "Give these buildings a use with their volume, or their loads.");
    private static final Findings.Rule NO_HEATING = Findings.Rule.warning(
            "no-heating",
            "Give these buildings a use with their volumeM3, or their heatingKw; 0 if they are unheated.");
    private static final Findings.Rule NO_HOT_WATER = Findings.Rule.warning(
            "no-hot-water", "Give these buildings a use or hotWaterDailyL, or their hotWaterKw; 0 if they have none.");

    private MissingLoads() {}

    static void report(
            Building building, BuildingLoad load, double drawnKw, Worksheet sheet, Findings.Builder findings) {
        String id = building.id();
        BuildingUse given = building.loads();
        if (load.heatingKw() + load.ventilationKw() + drawnKw == 0 && given.heatingKw() == null) {
            findings.fail(NO_LOAD, id, 0, () -> id + " has no load: nothing that it gives leads to one.");
            return;
        }
        boolean heatingFollows =
                given.volumeM3() != null && (given.use() != null || given.heatingCharacteristicWM3K() != null);
        if (given.heatingKw() == null && !heatingFollows) {
            String lacking = given.volumeM3() == null ? "volumeM3" : "use";
            findings.fail(
                    NO_HEATING,
                    id,
                    0,
                    () -> id + " is designed with no heating: it gives neither heatingKw nor its " + lacking + ".");
        }
        if (given.ventilationKw() == null
                && given.volumeM3() == null
                && (given.use() != null || given.ventilationCharacteristicWM3K() != null)) {
            sheet.assume(
                    "A building with neither ventilationKw nor a volume has no ventilation load, whatever its use.");
        }
        if (drawnKw > 0 || given.hotWaterKw() != null) {
            return;
        }
        if (load.occupants() == null) {
            sheet.assume("A building with no hotWaterKw, occupants, consumers, or use with a volume has no hot water.");
        } else if (load.occupants() > 0 && given.use() == null && given.hotWaterDailyL() == null) {
            findings.fail(
                    NO_HOT_WATER,
                    id,
                    load.occupants(),
                    () -> id + " is designed with no hot water: it has occupants, but no use.");
        }
    }
}
