package teplo.design.sweep;

import java.util.List;

/** Each load that is not served and each pipe over its limits is named by its check, and nothing else is. */
final class Shortfalls {
    private static final double ROUNDING = 1e-6;
    private static final double MOST_VELOCITY_MS = 3.5;

    private Shortfalls() {}

    static void audit(Case audited) {
        List<Item> fed = Reach.fed(audited);
        for (Item building : audited.buildings) {
            audited.verdict("cut-off", building, !fed.contains(building), !fed.contains(building));
            heat(audited, building);
            temperatures(audited, building);
            boolean needsMore =
                    building.number("substation/neededDifferentialKpa") > building.number("requiredDifferentialKpa");
            audited.verdict("low-differential", building, needsMore, needsMore);
        }
        audited.pipes.forEach(pipe -> overload(audited, pipe));
        for (String rule : List.of("no-convergence", "no-equipment")) {
            audited.check(rule).ifPresent(check -> audited.fail(rule, check, check.text("message")));
        }
    }

    private static void heat(Case audited, Item building) {
        double loadKw = Case.loadKw(building);
        Span served =
                Span.of(loadKw == 0 ? 1 : building.number("heatKw") / loadKw).widened(0, ROUNDING);
        audited.verdict("underheated", building, served, 0.95);
        audited.verdict(
                "short-heat",
                building,
                served.least() > 0.95 && served.most() < 0.995,
                served.most() > 0.95 && served.least() < 0.995);
    }

    /** A building with no flow has an error of its own, and may have these warnings or not. */
    private static void temperatures(Case audited, Item building) {
        boolean flows = building.number("flowKgS") > 0;
        boolean coolSupply = building.number("supplyC") < audited.site.number("supplyC") - 10;
        audited.verdict("cool-supply", building, coolSupply && flows, coolSupply);
        double hotC = audited.site.number("hotWaterC");
        boolean coolTaps = building.number("tapC", hotC) < hotC - 2;
        audited.verdict("cool-taps", building, coolTaps && flows, coolTaps);
    }

    /** A main may lose 80 Pa/m and any other pipe 300, in either state and at the own peak of a fed building behind it. */
    private static void overload(Case audited, Item pipe) {
        double limitPaM = pipe.text("role").equals("main") && !audited.sizedByCost() ? 80 : 300;
        double load = 0;
        for (String state : Case.STATES) {
            for (String line : Case.LINES) {
                load = Math.max(load, pipe.number(state + line + "/specificLossPaM") / limitPaM);
                load = Math.max(load, pipe.number(state + line + "/velocityMS") / MOST_VELOCITY_MS);
            }
        }
        double ownPeakKgS = Reach.behind(audited, pipe).stream()
                .filter(building -> !audited.named("starved", building))
                .mapToDouble(building -> OwnPeaks.ownPeakKgS(audited, building))
                .max()
                .orElse(0);
        Span atOwnPeak = load(audited, pipe, ownPeakKgS, limitPaM);
        Span asSized = load(audited, pipe, pipe.number("sizingFlowKgS"), limitPaM);
        boolean hasLength = pipe.number("lengthM") > 0;
        audited.verdict(
                "overload",
                pipe,
                hasLength && Math.max(load, atOwnPeak.least()) > 1.03,
                Math.max(load, asSized.most()) > 0.99);
    }

    private static Span load(Case audited, Item pipe, double flowKgS, double limitPaM) {
        return Span.of(Friction.peakC(audited, "return"), audited.hottestC())
                .map(waterC -> Math.max(
                        Friction.lossPaM(pipe, flowKgS, waterC) / limitPaM,
                        Friction.velocityMS(pipe, flowKgS, waterC) / MOST_VELOCITY_MS));
    }
}
