package teplo.network.heat;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.project.Laying;
import teplo.physics.Interpolation;
import teplo.text.Message;

/** The allowed heat loss of a pipe, or of a pair in a duct or in soil. */
public record LossNorm(
        Laying laying,
        String yearlyHours,
        @Range(min = 1) int nominalDiameterMm,
        double waterC,
        @Range(above = 0) double normWM) {
    public static final Catalogue<LossNorm> ALL = new Catalogue<>(
            "pipe-heat-loss-norms",
            "Allowed heat loss of pipes (SP 61.13330.2012)",
            LossNorm.class,
            "secondary",
            "laying",
            "yearlyHours",
            "nominalDiameterMm",
            "waterC");

    /** Linear in the diameter and the temperature; the temperature is extrapolated, with a warning. */
    static double of(Laying laying, double operatingHours, int nominalMm, double waterC, Worksheet sheet) {
        String hours = operatingHours > 5000 ? "over-5000" : "up-to-5000";
        TreeMap<Double, List<LossNorm>> columns = ALL.rows(sheet).stream()
                .filter(row -> row.laying == laying && (row.yearlyHours.equals(hours) || row.yearlyHours.equals("any")))
                .sorted(Comparator.comparingInt(LossNorm::nominalDiameterMm))
                .collect(Collectors.groupingBy(LossNorm::waterC, TreeMap::new, Collectors.toList()));
        List<Double> temperatures = new ArrayList<>(columns.keySet());
        int upper = 1;
        while (upper < temperatures.size() - 1 && temperatures.get(upper) < waterC) {
            upper++;
        }
        double lowC = temperatures.get(upper - 1);
        double highC = temperatures.get(upper);
        if (waterC < lowC || waterC > highC) {
            sheet.warn(Message.of("insulation.norm-extrapolated")
                    .quantity("lowest", TEMPERATURE_C, columns.firstKey())
                    .quantity("highest", TEMPERATURE_C, columns.lastKey()));
        }
        double low = bySize(Objects.requireNonNull(columns.get(lowC)), nominalMm, sheet);
        double high = bySize(Objects.requireNonNull(columns.get(highC)), nominalMm, sheet);
        return Math.max(low / 10, low + (high - low) * (waterC - lowC) / (highC - lowC));
    }

    private static double bySize(List<LossNorm> column, int nominalMm, Worksheet sheet) {
        if (nominalMm < column.get(0).nominalDiameterMm
                || nominalMm > column.get(column.size() - 1).nominalDiameterMm) {
            sheet.warn(Message.of("insulation.norm-lacks-size").count("dn", nominalMm));
        }
        return Interpolation.linear(
                column.stream().mapToDouble(LossNorm::nominalDiameterMm).toArray(),
                column.stream().mapToDouble(LossNorm::normWM).toArray(),
                nominalMm);
    }
}
