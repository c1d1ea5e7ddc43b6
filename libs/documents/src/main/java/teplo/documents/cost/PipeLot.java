package teplo.documents.cost;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teplo.contracts.design.PipeDesign;

/** Some pipes of a design with costs, summed. */
public record PipeLot(List<PipeDesign> pipes) {
    private static final Comparator<PipeDesign> BY_SIZE = Comparator.<PipeDesign>comparingDouble(
                    pipe -> pipe.nominalDiameterMm() == null ? pipe.outerDiameterMm() : pipe.nominalDiameterMm())
            .thenComparing(pipe -> pipe.nominalDiameterMm() == null);

    /** A lot for each DN, rising, and for each outer diameter of the pipes that have none. */
    public static List<PipeLot> bySize(List<PipeDesign> pipes) {
        return lots(pipes, BY_SIZE);
    }

    /** The same, with series and walls apart. */
    public static List<PipeLot> bySizeAndSeries(List<PipeDesign> pipes) {
        return lots(
                pipes,
                BY_SIZE.thenComparing(pipe -> requireNonNullElse(pipe.pipeSeries(), ""))
                        .thenComparingDouble(PipeDesign::outerDiameterMm)
                        .thenComparingDouble(PipeDesign::wallMm));
    }

    private static List<PipeLot> lots(List<PipeDesign> pipes, Comparator<PipeDesign> order) {
        return pipes.stream()
                .collect(Collectors.groupingBy(pipe -> pipe, () -> new TreeMap<>(order), Collectors.toList()))
                .values()
                .stream()
                .map(PipeLot::new)
                .toList();
    }

    public PipeDesign first() {
        return pipes.get(0);
    }

    public double lengthM() {
        return pipes.stream().mapToDouble(PipeDesign::lengthM).sum();
    }

    public double capital() {
        return pipes.stream()
                .mapToDouble(pipe -> requireNonNullElse(pipe.capital(), 0.0))
                .sum();
    }

    public double lossMwh() {
        return pipes.stream()
                .mapToDouble(pipe -> requireNonNullElse(pipe.lossMwh(), 0.0))
                .sum();
    }
}
