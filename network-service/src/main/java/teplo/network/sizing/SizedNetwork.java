package teplo.network.sizing;

import java.util.List;
import teplo.contracts.project.PipeRole;
import teplo.network.hydraulics.Limits;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/**
 * A network with its sizes chosen, and the two states that chose them. Immutable.
 *
 * @param roles by pipe
 * @param sizingFlowKgS by pipe, the most that it was sized for or carries
 * @param assumptions those of the insulation, from the sources outward
 */
public record SizedNetwork(
        NetworkModel model,
        PipeSizes sizes,
        List<PipeRole> roles,
        Values sizingFlowKgS,
        NetworkState winter,
        NetworkState peak,
        List<Message> assumptions) {
    public SizedNetwork {
        roles = List.copyOf(roles);
        assumptions = List.copyOf(assumptions);
    }

    public List<NetworkState> states() {
        return List.of(winter, peak);
    }

    public Limits limits(int pipe) {
        return Limits.of(model.spec(pipe).losses(), roles.get(pipe));
    }
}
