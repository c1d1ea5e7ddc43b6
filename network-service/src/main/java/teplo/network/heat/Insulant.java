package teplo.network.heat;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.network.pipe.Tube;
import teplo.physics.Water;
import teplo.text.Message;
import teplo.text.Text;

/** An insulating material, whose conductivity rises linearly with its temperature. */
public record Insulant(
        String material,
        @Range(above = 0) double conductivityAtZeroWMK,
        @Default("0") @Range(min = 0, max = 0.001) double conductivitySlopeWMK2,
        @Range(above = 0) double densityKgM3,
        double maxC,
        boolean buriable) {
    public static final Catalogue<Insulant> ALL = new Catalogue<>(
            "pipe-insulation-materials", "Pipe insulation (SP 61.13330)", Insulant.class, "secondary", "material");
    private static final Insulant FOAM = new Insulant("en253-foam", 0.027, 0, 60, 120, true);

    /** What the cover names; the usual mineral wool if it names nothing. One that is not in the catalogue gets a key too. */
    public static Insulant of(PipeCover cover, Tube tube, Worksheet sheet) {
        Insulant named = tube.preInsulated()
                ? FOAM
                : ALL.require(sheet, "material", Objects.requireNonNullElse(cover.material(), "mineral-wool-mat-120"));
        Double given = cover.conductivityWMK();
        if (given == null) {
            return named;
        }
        return cover.material() == null && !tube.preInsulated()
                ? new Insulant(Text.number(given, Text.DIGITS) + "WMK", given, 0, named.densityKgM3, Water.MAX_C, true)
                : new Insulant(named.material, given, 0, named.densityKgM3, named.maxC, named.buriable);
    }

    /** The first of the catalogue that suits the laying and bears the water, else the most heat-proof that suits it. */
    public static Insulant suiting(Laying laying, double waterC, Worksheet sheet) {
        List<Insulant> suiting = ALL.rows(sheet).stream()
                .filter(row -> row.buriable || laying != Laying.BURIED)
                .toList();
        return suiting.stream()
                .filter(row -> row.maxC >= waterC)
                .findFirst()
                .or(() -> suiting.stream().max(Comparator.comparingDouble(Insulant::maxC)))
                .orElseThrow(() -> Refusal.of("material", Message.of("insulation.none-buriable")));
    }

    double conductivityWMK(double meanC) {
        return Math.max(conductivityAtZeroWMK / 2, conductivityAtZeroWMK + conductivitySlopeWMK2 * meanC);
    }
}
