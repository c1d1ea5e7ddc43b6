package teplo.network.hour;

import java.util.List;
import teplo.contracts.study.StateRequest;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.StudyResult;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;

/** The network in one hour. It is one solve, so it is never split. */
public final class StateStudy implements SplitStudy<Boolean, StateResult> {
    private final Operation operation;
    private final StateRequest request;

    public StateStudy(Studied studied, StateRequest request) {
        this.request = request;
        operation = new Operation(studied, request.switching(), request.buildings());
    }

    @Override
    public Class<Boolean> openingType() {
        return Boolean.class;
    }

    @Override
    public Class<StateResult> partType() {
        return StateResult.class;
    }

    @Override
    public Boolean open() {
        return true;
    }

    @Override
    public int partCount(Boolean opening) {
        return 1;
    }

    @Override
    public StateResult part(Boolean opening, int index) {
        return new StateReport(operation.solve(request.conditions())).result();
    }

    @Override
    public StudyResult close(Boolean opening, List<StateResult> parts) {
        return parts.get(0);
    }
}
