package teplo.network.construction;

import static teplo.text.Quantity.FLOW_M3_H;
import static teplo.text.Quantity.HEAD_M;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Site;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.Findings;
import teplo.network.model.NetworkModel;
import teplo.physics.Water;
import teplo.text.Message;
import teplo.text.Text;

/** The network and make-up pumps of a source, and their lines in the bill of materials. */
public final class Pumps {
    /** The share of the system's water that leaks away in an hour. */
    public static final double LEAKAGE_PERCENT = 0.75;

    private static final String NORM = "SP 124.13330";
    private static final double LARGEST_PUMP_M3H = 1250;
    private static final int DIGITS = 3;
    private static final int PUMPS_NEEDING_NO_SPARE = 5;
    private static final double MAKE_UP_LINE_KPA = 40;

    private final Site site;
    private final NetworkRules rules;
    private final Findings.Builder findings;

    public Pumps(NetworkModel model, Findings.Builder findings) {
        this.findings = findings;
        site = model.site();
        rules = model.rules();
    }

    public Pump network(double flowKgS, double differentialKpa, Worksheet sheet) {
        sheet.section("Network pumps", NORM);
        double density = Water.densityKgM3(site.returnC());
        double flowM3H = sheet.step("Flow", "V = 3600 * G / rho")
                .with("G", flowKgS, "kg/s")
                .with("rho", density, "kg/m³")
                .is(3600 * flowKgS / density, "m³/h");
        double headKpa = sheet.step("Head", "dp = max(0, dpn) + dps")
                .with("dpn", differentialKpa, "kPa")
                .with("dps", rules.plantLossKpa(), "kPa")
                .is(Math.max(0, differentialKpa) + rules.plantLossKpa(), "kPa");
        return pump("network", (int) Math.ceil(flowM3H / LARGEST_PUMP_M3H), flowM3H, headKpa, sheet);
    }

    /** Makes up the leaks of so much water and the draw of an open system, against the higher of two return pressures. */
    public Pump makeUp(double leakingM3, double drawnM3H, double runningKpa, double staticKpa, Worksheet sheet) {
        sheet.section("Make-up pumps", NORM);
        double flowM3H = sheet.step("Flow", "V = 0.0075 * Vsystem + Vdraw")
                .with("Vsystem", leakingM3, "m³")
                .with("Vdraw", drawnM3H, "m³/h")
                .is(LEAKAGE_PERCENT / 100 * leakingM3 + drawnM3H, "m³/h");
        double headKpa = sheet.step("Head", "dp = max(pr, ps) + dpl")
                .with("pr", runningKpa, "kPa")
                .with("ps", staticKpa, "kPa")
                .with("dpl", MAKE_UP_LINE_KPA, "kPa")
                .is(Math.max(runningKpa, staticKpa) + MAKE_UP_LINE_KPA, "kPa");
        return pump("make-up", site.system() == HotWaterSystem.OPEN ? 2 : 1, flowM3H, headKpa, sheet);
    }

    private Pump pump(String role, int working, double flowM3H, double headKpa, Worksheet sheet) {
        double eachM3H = flowM3H / working;
        double powerKw = sheet.step("Shaft power of each", "N = V / n / 3600 * dp / eta")
                .with("V", flowM3H, "m³/h")
                .with("n", working)
                .with("dp", headKpa, "kPa")
                .with("eta", rules.pumpEfficiency())
                .is(eachM3H / 3600 * headKpa / rules.pumpEfficiency(), "kW");
        int spare = working >= PUMPS_NEEDING_NO_SPARE ? 0 : 1;
        Pump pump = new Pump(role, working, spare, eachM3H, headKpa, headKpa / Water.GRAVITY_MS2, powerKw);
        item(pump).list(working + spare, findings);
        return pump;
    }

    /** The line of the bill that holds a set of pumps. */
    public static Article article(Pump pump) {
        return item(pump).article();
    }

    /** Gives the bill a line for the cost of the project's own network pumps, of which none is to be bought. */
    public Article listInstalled() {
        BillItem item = BillItem.of(
                        Article.Kind.PUMP, null, null, "installed", Message.of("costs.installed-pumps-item"))
                .note(Message.of("costs.installed-pumps-note"));
        findings.material(item.article(), item.naming(), 0);
        return item.article();
    }

    private static BillItem item(Pump pump) {
        String size = Text.number(pump.flowM3H(), DIGITS) + "m3h-" + Text.number(pump.headM(), DIGITS) + "m";
        return BillItem.of(
                Article.Kind.PUMP,
                null,
                size,
                pump.role(),
                Message.of("pipework.item.pump")
                        .term("role", pump.role())
                        .quantity("flow", FLOW_M3_H, pump.flowM3H())
                        .quantity("head", HEAD_M, pump.headM()));
    }
}
