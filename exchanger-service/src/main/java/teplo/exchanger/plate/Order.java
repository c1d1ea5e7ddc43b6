package teplo.exchanger.plate;

import static teplo.text.Quantity.AREA_M2;
import static teplo.text.Quantity.PRESSURE_MPA;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.plate.PlateTables.Frame;
import teplo.exchanger.plate.PlateTables.Gasket;
import teplo.text.Message;

/**
 * What is ordered from the maker for one unit.
 *
 * @param layout the channels of each pass, hot over cold; the extra cold one cools the end plate
 * @param frame absent where the catalogue has none that fits, as is then the designation
 */
public record Order(
        int plates,
        String layout,
        @Nullable String frame,
        @Nullable String designation) {
    static final Function<Worksheet, Double> BEST_GASKET_C = PlateTables.GASKETS.derive(
            rows -> rows.stream().mapToDouble(Gasket::maxC).max().orElseThrow());

    static Order of(Pack pack, Construction construction, @Nullable Integer gasketCode, Worksheet sheet) {
        String further = ("+" + pack.channels()).repeat(pack.passes() - 1);
        String layout = "(" + pack.channels() + further + ")/(" + (pack.channels() + 1) + further + ")";
        int plates = 2 * pack.channels() * pack.passes() + 2;
        double areaM2 = pack.unitAreaM2();
        for (Frame frame : pack.plate().frames()) {
            if (areaM2 <= frame.maxAreaM2() + 1e-9) {
                if (areaM2 < frame.minAreaM2() - 1e-9) {
                    sheet.warn(Message.of("plate.below-frame")
                            .quantity("area", AREA_M2, areaM2)
                            .quantity("least", AREA_M2, frame.minAreaM2())
                            .name("frame", frame.frame()));
                }
                String prefix = pack.plate().limits().designationPrefix();
                // К (Cyrillic) is the corrosion-resistant build, and 01 the steel 12Kh18N10T.
                String designation = prefix == null || gasketCode == null
                        ? null
                        : prefix + "-" + decimal(construction.plateThicknessMm()) + "-" + decimal(areaM2) + "-"
                                + frame.code() + "К-01-" + gasketCode;
                return new Order(plates, layout, frame.frame(), designation);
            }
        }
        return new Order(plates, layout, null, null);
    }

    /** The first rubber that bears the temperature; none for a brazed plate. */
    static @Nullable Integer gasketCode(Plate plate, double hottestC, Worksheet sheet) {
        if (!plate.limits().brazed()) {
            for (Gasket gasket : PlateTables.GASKETS.rows(sheet)) {
                if (gasket.maxC() >= hottestC) {
                    return gasket.code();
                }
            }
        }
        return null;
    }

    /** Passes on what the catalogue says about working with this plate. */
    static void advise(Plate plate, Worksheet sheet) {
        Double differentialMpa = plate.limits().maxDifferentialMpa();
        if (differentialMpa != null) {
            sheet.assume(Message.of("plate.assumed-differential")
                    .name("plate", plate.name())
                    .quantity("most", PRESSURE_MPA, differentialMpa));
        }
        String advice = plate.limits().advice();
        if (advice != null) {
            sheet.assume(Advice.of(advice));
        }
    }

    private static String decimal(double value) {
        long tenths = Math.round(value * 10);
        return tenths / 10 + (tenths % 10 == 0 ? "" : "," + tenths % 10);
    }
}
