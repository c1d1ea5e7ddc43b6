package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import teplo.contracts.design.ElementKind;
import teplo.network.model.NetworkModel;

/** What is out of service: both lines of one pipe, or one source, or nothing. */
record Outage(int pipe, int source) {
    static final Outage NOTHING = new Outage(NONE, NONE);

    static Outage ofPipe(int pipe) {
        return new Outage(pipe, NONE);
    }

    static Outage ofSource(int source) {
        return new Outage(NONE, source);
    }

    boolean isPipe() {
        return pipe != NONE;
    }

    ElementKind kind() {
        return isPipe() ? ElementKind.PIPE : ElementKind.SOURCE;
    }

    String id(NetworkModel model) {
        return isPipe() ? model.pipeId(pipe) : model.source(source).id();
    }
}
