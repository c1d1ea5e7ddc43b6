package teplo.network.pipe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeName;
import teplo.text.Argument;
import teplo.text.Message;

/** The pipe catalogues. */
public final class Tubes {
    public static final Catalogue<Row> GOST =
            new Catalogue<>("pipes-gost", "Steel pipes", Row.class, "secondary", "nominalDiameterMm", "wallMm");
    public static final Catalogue<Row> EN253 = new Catalogue<>(
            "pipes-en253",
            "Bonded pre-insulated pipes (EN 253)",
            Row.class,
            "secondary",
            "pipeSeries",
            "nominalDiameterMm");

    /** A row of either catalogue. */
    public record Row(
            @Default("gost") PipeName.Series pipeSeries,
            @Range(min = 1) int nominalDiameterMm,
            @Range(min = 2, max = 5000) double outerDiameterMm,
            @Range(above = 0) double wallMm,
            @Default("true") boolean preferred,
            @Default("0") @Range(min = 0) double casingDiameterMm,
            @Default("0") @Range(min = 0) double casingWallMm) {
        public Row {
            new Problems()
                    .require(2 * wallMm < outerDiameterMm, "wallMm", Message.of("tube.no-bore"))
                    .require(
                            pipeSeries == PipeName.Series.GOST || casingDiameterMm - 2 * casingWallMm > outerDiameterMm,
                            "casingDiameterMm",
                            Message.of("tube.casing-too-small"))
                    .throwIfAny();
        }

        Tube tube() {
            return new Tube(pipeSeries, nominalDiameterMm, outerDiameterMm, wallMm, casingDiameterMm, casingWallMm);
        }
    }

    private Tubes() {}

    /** The pipe that is named; refuses if none is. */
    public static Tube named(PipeName name, Worksheet sheet) {
        if (name.outerDiameterMm() != null) {
            return new Tube(null, null, name.outerDiameterMm(), Objects.requireNonNull(name.wallMm()), 0, 0);
        }
        Integer wanted = name.nominalDiameterMm();
        if (wanted == null) {
            throw Refusal.of("nominalDiameterMm", Message.of("tube.size-required"));
        }
        return rows(name, sheet)
                .filter(row -> row.nominalDiameterMm == wanted)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "nominalDiameterMm",
                        Message.of("tube.not-in-series")
                                .count("dn", wanted)
                                .series(
                                        "sizes",
                                        rows(name, sheet)
                                                .map(Row::nominalDiameterMm)
                                                .distinct()
                                                .map(Argument.Count::new)
                                                .toList())))
                .tube();
    }

    /** The preferred pipes of the named series, by rising bore. */
    public static List<Tube> choices(PipeName name, Worksheet sheet) {
        List<Tube> tubes = rows(name, sheet)
                .filter(Row::preferred)
                .map(Row::tube)
                .sorted(Comparator.comparingDouble(Tube::boreMm))
                .toList();
        if (tubes.isEmpty()) {
            throw Refusal.of("pipeSeries", Message.of("tube.none-preferred"));
        }
        return tubes;
    }

    /** Its nominal diameter, or that of the GOST pipe nearest in outer diameter. */
    public static int nearestNominalMm(Tube tube, Worksheet sheet) {
        return tube.nominalDiameterMm() != null
                ? tube.nominalDiameterMm()
                : Collections.min(
                                GOST.rows(sheet),
                                Comparator.comparingDouble(row -> Math.abs(row.outerDiameterMm - tube.outerMm())))
                        .nominalDiameterMm;
    }

    private static Stream<Row> rows(PipeName name, Worksheet sheet) {
        PipeName.Series series = Objects.requireNonNullElse(name.pipeSeries(), PipeName.Series.GOST);
        return (series == PipeName.Series.GOST ? GOST : EN253)
                .rows(sheet).stream().filter(row -> row.pipeSeries == series);
    }
}
