package teplo.network.leastcost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.network.model.InsulatedPair;
import teplo.network.model.PipeSpec;
import teplo.network.model.PipeStock;
import teplo.network.pipe.Tube;

/** The sizes that pipes of equal settings choose from, over all the series that they may have, by rising DN and bore. */
final class Ladder {
    private final List<Rung> rungs = new ArrayList<>();

    /** One size of one series. It is insulated only when it is first asked for its cost. */
    static final class Rung {
        final int choice;
        final int size;
        final Tube tube;
        private final PipeSpec spec;
        private @Nullable InsulatedPair pair;

        private Rung(int choice, PipeSpec spec, int size) {
            this.choice = choice;
            this.spec = spec;
            this.size = size;
            tube = spec.tubes().get(size);
        }

        InsulatedPair pair(PipeStock stock) {
            if (pair == null) {
                pair = stock.pair(spec, tube);
            }
            return pair;
        }

        /** Whether water flows through both alike. */
        boolean isLike(Rung other) {
            return tube.sizeMm() == other.tube.sizeMm() && tube.boreMm() == other.tube.boreMm();
        }
    }

    /** The specs are by choice of series. */
    Ladder(List<PipeSpec> specs) {
        for (int choice = 0; choice < specs.size(); choice++) {
            PipeSpec spec = specs.get(choice);
            if (specs.indexOf(spec) == choice) {
                for (int size = 0; size < spec.tubes().size(); size++) {
                    rungs.add(new Rung(choice, spec, size));
                }
            }
        }
        rungs.sort(Comparator.<Rung>comparingInt(rung -> rung.tube.sizeMm())
                .thenComparingDouble(rung -> rung.tube.boreMm()));
    }

    int count() {
        return rungs.size();
    }

    Rung rung(int place) {
        return rungs.get(place);
    }

    Rung rungOf(Tube tube) {
        return rungs.stream().filter(rung -> rung.tube.equals(tube)).findFirst().orElseThrow();
    }

    int widestMm() {
        return rungs.get(rungs.size() - 1).tube.sizeMm();
    }
}
