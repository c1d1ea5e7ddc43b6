package teplo.demand.water;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.ConsumerGroup;
import teplo.text.Message;

/** What one consumer uses: hot water, and hot and cold together. */
public record WaterNorm(
        String type,
        @Range(min = 0) double dailyL,
        @Range(above = 0) double peakHourL,
        @Range(above = 0) double fixtureFlowLS,
        @Range(above = 0) double fixtureFlowLH,
        @Range(min = 0) @Nullable Double totalDailyL,
        @Range(above = 0) @Nullable Double totalPeakHourL,
        @Range(above = 0) @Nullable Double totalFixtureFlowLS,
        @Range(above = 0) @Nullable Double totalFixtureFlowLH,
        String status) {
    public static final Catalogue<WaterNorm> ALL = new Catalogue<>(
            "hot-water-norms",
            "Water use by consumer (SP 30.13330.2020, table A.2)",
            WaterNorm.class,
            "one-source",
            "type");

    /** The figures for one group, with the user's own in place of the norm's. */
    record Rates(double dailyL, double peakHourL, double tapLS, double tapLH) {}

    static Rates rates(ConsumerGroup group, boolean total, String path, Worksheet sheet) {
        Rates usual = new Rates(0, 0, 0, 0);
        if (group.type() != null) {
            WaterNorm norm = ALL.require(sheet, path + ".type", group.type());
            if (norm.status.equals("one-source")) {
                sheet.assume(Message.of("hot-water.norm-from-one-copy").name("type", norm.type));
            }
            usual = total
                    ? norm.totals(path)
                    : new Rates(norm.dailyL, norm.peakHourL, norm.fixtureFlowLS, norm.fixtureFlowLH);
        }
        return new Rates(
                Objects.requireNonNullElse(group.dailyL(), usual.dailyL),
                Objects.requireNonNullElse(group.peakHourL(), usual.peakHourL),
                Objects.requireNonNullElse(group.fixtureFlowLS(), usual.tapLS),
                Objects.requireNonNullElse(group.fixtureFlowLH(), usual.tapLH));
    }

    private Rates totals(String path) {
        if (totalDailyL == null || totalPeakHourL == null || totalFixtureFlowLS == null || totalFixtureFlowLH == null) {
            throw Refusal.of(
                    path + ".type", Message.of("hot-water.no-total-water").name("type", type));
        }
        return new Rates(totalDailyL, totalPeakHourL, totalFixtureFlowLS, totalFixtureFlowLH);
    }
}
