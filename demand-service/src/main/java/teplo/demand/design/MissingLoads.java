package teplo.demand.design;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Building;
import teplo.contracts.project.BuildingUse;
import teplo.contracts.stage.Findings;
import teplo.demand.load.BuildingLoad;
import teplo.text.Message;

/** Reports the loads that are zero only for want of data, as when a cell of a table was left empty. */
final class MissingLoads {
    private static final Findings.Rule NO_LOAD = Findings.Rule.warning("no-load", Message.of("loads.no-load-remedy"));
    private static final Findings.Rule NO_HEATING =
            Findings.Rule.warning("no-heating", Message.of("loads.no-heating-remedy"));
    private static final Findings.Rule NO_HOT_WATER =
            Findings.Rule.warning("no-hot-water", Message.of("loads.no-hot-water-remedy"));
    private static final Message VENTILATION_NOT_GIVEN = Message.of("loads.ventilation-not-given");
    private static final Message HOT_WATER_NOT_GIVEN = Message.of("loads.hot-water-not-given");

    private MissingLoads() {}

    static void report(
            Building building, BuildingLoad load, double drawnKw, Worksheet sheet, Findings.Builder findings) {
        String id = building.id();
        BuildingUse given = building.loads();
        if (load.heatingKw() + load.ventilationKw() + drawnKw == 0 && given.heatingKw() == null) {
            findings.fail(
                    NO_LOAD,
                    ElementKind.BUILDING,
                    id,
                    0,
                    Message.of("loads.no-load").name("building", id));
            return;
        }
        boolean heatingFollows =
                given.volumeM3() != null && (given.use() != null || given.heatingCharacteristicWM3K() != null);
        if (given.heatingKw() == null && !heatingFollows) {
            String lacking = given.volumeM3() == null ? "volumeM3" : "use";
            findings.fail(
                    NO_HEATING,
                    ElementKind.BUILDING,
                    id,
                    0,
                    Message.of("loads.no-heating").name("building", id).name("field", lacking));
        }
        if (given.ventilationKw() == null
                && given.volumeM3() == null
                && (given.use() != null || given.ventilationCharacteristicWM3K() != null)) {
            sheet.assume(VENTILATION_NOT_GIVEN);
        }
        if (drawnKw > 0 || given.hotWaterKw() != null) {
            return;
        }
        if (load.occupants() == null) {
            sheet.assume(HOT_WATER_NOT_GIVEN);
        } else if (load.occupants() > 0 && given.use() == null && given.hotWaterDailyL() == null) {
            findings.fail(
                    NO_HOT_WATER,
                    ElementKind.BUILDING,
                    id,
                    load.occupants(),
                    Message.of("loads.no-hot-water").name("building", id));
        }
    }
}
