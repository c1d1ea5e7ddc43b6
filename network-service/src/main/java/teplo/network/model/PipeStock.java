package teplo.network.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.stage.StudyBasis;
import teplo.network.pipe.Tube;

/**
 * Makes {@link PipeSizes} for a model. Insulating a size takes a search, so it remembers those that it has made: unlike
 * what it makes, a stock is for one thread.
 */
public final class PipeStock {
    private final NetworkModel model;
    private final Overrides catalogues;
    /** By pipe and size; pipes of one spec share a row. */
    private final List<@Nullable InsulatedPair[]> made = new ArrayList<>();

    private final IdentityHashMap<PipeSpec, Map<Tube, InsulatedPair>> others = new IdentityHashMap<>();

    public PipeStock(NetworkModel model, Overrides catalogues) {
        this.model = model;
        this.catalogues = catalogues;
        IdentityHashMap<PipeSpec, @Nullable InsulatedPair[]> rows = new IdentityHashMap<>();
        for (int p = 0; p < model.pipeCount(); p++) {
            made.add(rows.computeIfAbsent(
                    model.spec(p), spec -> new InsulatedPair[spec.tubes().size()]));
        }
    }

    /** Takes each pipe's place among the {@link PipeSpec#tubes} of its spec. */
    public PipeSizes sizes(IntUnaryOperator sizeOfPipe) {
        return new PipeSizes(IntStream.range(0, model.pipeCount())
                .mapToObj(p -> pair(p, sizeOfPipe.applyAsInt(p)))
                .toList());
    }

    /** The sizes of a finished design, each with the insulation that it was given then. */
    public PipeSizes built(List<StudyBasis.Size> sizes) {
        Map<List<Object>, InsulatedPair> known = new HashMap<>();
        return new PipeSizes(IntStream.range(0, model.pipeCount())
                .mapToObj(p ->
                        known.computeIfAbsent(List.of(model.spec(p), sizes.get(p)), unused -> built(p, sizes.get(p))))
                .toList());
    }

    /** These sizes, but for the pipes that are given another tube, which need not be among those of their specs. */
    public PipeSizes replacing(PipeSizes sizes, IntFunction<@Nullable Tube> otherTube) {
        return new PipeSizes(IntStream.range(0, model.pipeCount())
                .mapToObj(p -> {
                    Tube tube = otherTube.apply(p);
                    return tube == null ? sizes.pair(p) : pair(model.spec(p), tube);
                })
                .toList());
    }

    /** Any tube in the insulation that a spec gives it. */
    public InsulatedPair pair(PipeSpec spec, Tube tube) {
        return others.computeIfAbsent(spec, unused -> new HashMap<>())
                .computeIfAbsent(tube, unused -> new InsulatedPair(spec, tube, model.site(), catalogues, null));
    }

    private InsulatedPair built(int pipe, StudyBasis.Size size) {
        PipeSpec spec = model.spec(pipe);
        Tube tube = spec.tubes().stream()
                .min(Comparator.comparingDouble(one ->
                        Math.abs(one.outerMm() - size.outerDiameterMm()) + Math.abs(one.wallMm() - size.wallMm())))
                .orElseThrow();
        return new InsulatedPair(spec, tube, model.site(), catalogues, size);
    }

    private InsulatedPair pair(int pipe, int size) {
        InsulatedPair pair = made.get(pipe)[size];
        if (pair == null) {
            PipeSpec spec = model.spec(pipe);
            pair = new InsulatedPair(spec, spec.tubes().get(size), model.site(), catalogues, null);
            made.get(pipe)[size] = pair;
        }
        return pair;
    }
}
