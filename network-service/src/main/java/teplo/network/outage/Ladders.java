package teplo.network.outage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.PipeName;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.PipeStock;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;
import teplo.network.study.Studied;

/**
 * The sizes that each pipe may grow through: the design's on rung 0, and then the wider preferred ones of its series,
 * whether it is pinned or not. It is for one thread.
 */
final class Ladders {
    private final NetworkModel model;
    private final PipeSizes designed;
    private final PipeStock stock;
    private final List<List<Tube>> wider;

    Ladders(Studied studied) {
        model = studied.model();
        designed = studied.sizes();
        stock = new PipeStock(model, studied.catalogues());
        Worksheet sheet = new Worksheet(studied.catalogues(), false);
        Map<PipeName, List<Tube>> series = new HashMap<>();
        wider = IntStream.range(0, model.pipeCount())
                .mapToObj(p -> series.computeIfAbsent(model.spec(p).name(), name -> Tubes.choices(name, sheet)).stream()
                        .filter(tube -> tube.boreMm() > designed.tube(p).boreMm())
                        .toList())
                .toList();
    }

    int topRung(int pipe) {
        return wider.get(pipe).size();
    }

    Tube tube(int pipe, int rung) {
        return rung == 0 ? designed.tube(pipe) : wider.get(pipe).get(rung - 1);
    }

    /** Bore times length. */
    double addedM2(int pipe, int fromRung, int toRung) {
        return (tube(pipe, toRung).boreM() - tube(pipe, fromRung).boreM()) * model.lengthM(pipe);
    }

    /** The rungs are by pipe. */
    PipeSizes sizes(int[] rungs) {
        return stock.replacing(designed, p -> rungs[p] == 0 ? null : tube(p, rungs[p]));
    }
}
