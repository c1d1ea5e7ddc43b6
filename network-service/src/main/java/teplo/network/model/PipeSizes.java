package teplo.network.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.network.pipe.Tube;

/** A size, in its insulation, for every pipe of a model. Immutable; a {@link PipeStock} makes it. */
public final class PipeSizes {
    private final List<InsulatedPair> pairs;

    PipeSizes(List<InsulatedPair> pairs) {
        this.pairs = List.copyOf(pairs);
    }

    public InsulatedPair pair(int pipe) {
        return pairs.get(pipe);
    }

    public Tube tube(int pipe) {
        return pairs.get(pipe).tube();
    }

    public boolean belongTo(NetworkModel model) {
        return pairs.size() == model.pipeCount()
                && IntStream.range(0, pairs.size())
                        .allMatch(p -> pairs.get(p).spec().equals(model.spec(p)));
    }

    /** By pipe. */
    public List<Conduction> conduction(Weather weather) {
        Map<InsulatedPair, Conduction> known = new HashMap<>();
        return pairs.stream()
                .map(pair -> known.computeIfAbsent(pair, unused -> pair.conduction(weather)))
                .toList();
    }
}
