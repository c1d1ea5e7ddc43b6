package teplo.network.outage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.StudyResult;
import teplo.network.model.NetworkModel;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;
import teplo.text.Message;

/** Takes each open pipe and each running source out in turn. Of n parts, each has every n-th case. It is for one thread. */
public final class OutageStudy implements SplitStudy<OutageStudy.Opening, OutageStudy.Part> {
    static final int MOST_PIPES = 60_000;
    static final int MOST_PIPES_RESIZED = 1_500;

    /** With devices every solve is a plain one. The limit is on the pipes times the outages that need a solve. */
    static final long MOST_PLAIN_WORK = 150_000_000;

    static final int MOST_PLAIN_PIPES_RESIZED = 300;

    private static final int PIPES_A_PART = 600;
    private static final long PLAIN_WORK_A_PART = 500_000;
    private static final int MOST_PARTS = 32;

    /** A part's cases are summed in so many lots, however many threads there are. */
    private static final int LOTS = 16;

    /**
     * What all parts need to know.
     *
     * @param rungs by pipe, how many sizes it has grown; none if no pipe has
     */
    public record Opening(int partCount, List<Integer> rungs) {}

    /**
     * Some of the outages, and by tap the sums that {@link Harm} makes of them.
     *
     * @param unsettled the places in {@code outages} of those whose solve did not converge
     */
    public record Part(
            List<OutagesResult.Outage> outages,
            List<Integer> unsettled,
            List<Double> coldFailures,
            List<Double> downShare) {}

    private final Studied studied;
    private final OutagesRequest request;
    private final NetworkModel model;
    private @Nullable Emergency opened;

    public OutageStudy(Studied studied, OutagesRequest request) {
        this.studied = studied;
        this.request = request;
        model = studied.model();
    }

    @Override
    public Class<Opening> openingType() {
        return Opening.class;
    }

    @Override
    public Class<Part> partType() {
        return Part.class;
    }

    @Override
    public Opening open() {
        boolean devices = !model.devices().isEmpty();
        int pipes = model.pipeCount();
        if (pipes > MOST_PIPES) {
            throw Refusal.of(
                    "kind", Message.of("outage.too-large").count("pipes", pipes).count("most", MOST_PIPES));
        }
        int mostResized = devices ? MOST_PLAIN_PIPES_RESIZED : MOST_PIPES_RESIZED;
        if (request.resize() && pipes > mostResized) {
            throw Refusal.of(
                    "resize",
                    Message.of("outage.too-large-to-resize")
                            .count("pipes", pipes)
                            .count("most", MOST_PIPES_RESIZED)
                            .count("fewer", MOST_PLAIN_PIPES_RESIZED));
        }
        Emergency designed = new Emergency(studied, request, studied.sizes());
        long plainWork = devices ? pipes * designed.solveCount() : 0;
        if (plainWork > MOST_PLAIN_WORK) {
            throw Refusal.of(
                    "kind",
                    Message.of("outage.too-large-with-devices")
                            .count("pipes", pipes)
                            .count("solves", designed.solveCount())
                            .count("most", MOST_PLAIN_WORK));
        }
        List<Integer> rungs = request.resize()
                ? new Widening(studied, request, designed)
                        .rungs()
                        .filter(found -> Arrays.stream(found).anyMatch(rung -> rung > 0))
                        .map(found -> Arrays.stream(found).boxed().toList())
                        .orElse(List.of())
                : List.of();
        opened = rungs.isEmpty() ? designed : null;
        long parts = 1 + Math.max(pipes / PIPES_A_PART, plainWork / PLAIN_WORK_A_PART);
        return new Opening((int) Math.min(MOST_PARTS, parts), rungs);
    }

    private Emergency emergency(Opening opening) {
        if (opened == null) {
            int[] rungs = opening.rungs().stream().mapToInt(Integer::intValue).toArray();
            opened = new Emergency(
                    studied, request, rungs.length == 0 ? studied.sizes() : new Ladders(studied).sizes(rungs));
        }
        return opened;
    }

    @Override
    public int partCount(Opening opening) {
        return opening.partCount();
    }

    @Override
    public Part part(Opening opening, int index) {
        Emergency emergency = emergency(opening);
        List<Outage> cases = IntStream.iterate(index, i -> i < emergency.cases.size(), i -> i + opening.partCount())
                .mapToObj(emergency.cases::get)
                .toList();
        OutagesResult.Outage[] found = new OutagesResult.Outage[cases.size()];
        boolean[] settled = new boolean[found.length];
        List<Harm> lots = IntStream.range(0, LOTS)
                .parallel()
                .mapToObj(lot -> {
                    Harm harm = new Harm(model, emergency.needs, emergency.failures);
                    for (int i = lot; i < found.length; i += LOTS) {
                        Outcome outcome = emergency.outages.of(cases.get(i));
                        found[i] = harm.add(cases.get(i), outcome);
                        settled[i] = outcome.converged();
                    }
                    return harm;
                })
                .toList();
        return new Part(
                List.of(found),
                IntStream.range(0, found.length)
                        .filter(i -> !settled[i])
                        .boxed()
                        .toList(),
                summed(lots.stream().map(harm -> harm.coldFailures).toList()),
                summed(lots.stream().map(harm -> harm.downShare).toList()));
    }

    private static List<Double> summed(List<double[]> lots) {
        double[] sums = new double[lots.get(0).length];
        for (double[] lot : lots) {
            Arrays.setAll(sums, tap -> sums[tap] + lot[tap]);
        }
        return Arrays.stream(sums).boxed().toList();
    }

    @Override
    public StudyResult close(Opening opening, List<Part> parts) {
        Emergency emergency = emergency(opening);
        Verdict verdict = new Verdict(studied, request, emergency);
        for (int i = 0; i < emergency.cases.size(); i++) {
            Part part = parts.get(i % parts.size());
            int place = i / parts.size();
            verdict.outage(
                    emergency.cases.get(i),
                    part.outages().get(place),
                    !part.unsettled().contains(place));
        }
        parts.forEach(part -> verdict.add(part.coldFailures(), part.downShare()));
        return verdict.result();
    }
}
