package teplo.network.leastcost;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.Network;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeName;
import teplo.contracts.stage.NetworkStage;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSpec;

/** A network in each of the series that its pipes may have. A choice is a place among them. */
public final class SeriesChoices {
    private final NetworkStage.Request request;
    private final Overrides catalogues;
    private final List<PipeName.Series> series;
    private final BitSet free = new BitSet();
    private final List<NetworkModel> models;
    private final Worksheet plainSheet;

    /** A model, and the sheet that holds the defaults which it has used. */
    record Laid(NetworkModel model, Worksheet sheet) {}

    public SeriesChoices(NetworkStage.Request request, Overrides catalogues) {
        this.request = request;
        this.catalogues = catalogues;
        series = Objects.requireNonNullElse(request.network().seriesChoices(), List.of());
        plainSheet = new Worksheet(catalogues, false);
        NetworkModel plain = NetworkModel.of(request, plainSheet);
        IntStream.range(0, plain.pipeCount())
                .filter(p -> request.network().choosesSeries(plain.pipe(p).settings()))
                .forEach(free::set);
        models = free.isEmpty()
                ? List.of(plain)
                : IntStream.range(0, series.size())
                        .mapToObj(choice -> laid(p -> choice).model)
                        .toList();
    }

    /** One of the models; they differ only in their pipes' specs. */
    NetworkModel any() {
        return models.get(0);
    }

    /** By choice. */
    public List<PipeSpec> specs(int pipe) {
        return models.stream().map(model -> model.spec(pipe)).toList();
    }

    Laid laid(IntUnaryOperator choiceOfPipe) {
        if (free.isEmpty()) {
            return new Laid(any(), plainSheet);
        }
        Network network = request.network();
        List<Pipe> pipes = new ArrayList<>(network.pipes());
        free.stream().forEach(p -> pipes.set(p, pipes.get(p).in(series.get(choiceOfPipe.applyAsInt(p)))));
        Worksheet sheet = new Worksheet(catalogues, false);
        return new Laid(
                NetworkModel.of(request.with(network.laid(network.nodes(), pipes, network.devices())), sheet), sheet);
    }
}
