package teplo.network.outage;

import teplo.contracts.study.OutagesRequest;
import teplo.network.study.Studied;

/** Each outage solved as any other state, dead ends too, for the benchmark to set beside the study. Threads may share it. */
public final class Baseline {
    private final Emergency emergency;
    private final Outcome intact;

    public Baseline(Studied studied, OutagesRequest request) {
        emergency = new Emergency(studied, request, studied.sizes());
        intact = emergency.plain.solve(Outage.NOTHING, studied.sizes(), null);
    }

    /** The open pipes, and then the running sources. */
    public int caseCount() {
        return emergency.cases.size();
    }

    /** Solves one case, starting from the intact network, and says whether it converged. */
    public boolean solve(int index) {
        return emergency
                .plain
                .solve(emergency.cases.get(index), emergency.outages.sizes(), intact)
                .converged();
    }
}
