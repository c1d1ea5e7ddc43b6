package teplo.network.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;

/**
 * Makes {@link PipeSizes} for a model. Insulating a size takes a search, so it remembers those that it has made: unlike
 * what it makes, a stock is for one thread.
 */
public final class PipeStock {
    private final NetworkModel model;
    private final Overrides catalogues;
    /** By pipe and size; pipes of one spec share a row. */
    private final List<@Nullable InsulatedPair[]> made = new ArrayList<>();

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

    private InsulatedPair pair(int pipe, int size) {
        InsulatedPair pair = made.get(pipe)[size];
        if (pair == null) {
            PipeSpec spec = model.spec(pipe);
            pair = new InsulatedPair(spec, spec.tubes().get(size), model.site(), catalogues);
            made.get(pipe)[size] = pair;
        }
        return pair;
    }
}
