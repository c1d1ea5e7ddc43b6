package teplo.network.surge;

import java.util.ArrayList;
import java.util.List;
import teplo.contracts.project.GroundLevel;
import teplo.network.model.NetworkModel;

/**
 * The ground along a pipe. A crest changes no wave; it only takes the weight of its height off the pressure that a straight
 * pipe would have there.
 *
 * @param levels the first node's, those of the bends that have one, and the second node's
 */
record Ground(List<GroundLevel> levels) {
    static Ground of(NetworkModel model, int pipe) {
        int from = model.from(pipe);
        int to = model.to(pipe);
        List<GroundLevel> levels = new ArrayList<>();
        levels.add(new GroundLevel(0, model.elevationM(from)));
        levels.addAll(GroundLevel.along(
                model.node(from).point(),
                model.pipe(pipe).bends(),
                model.node(to).point()));
        levels.add(new GroundLevel(1, model.elevationM(to)));
        return new Ground(levels);
    }

    /** Its own levels, and between them those at the ends of so many equal reaches, in order. */
    List<GroundLevel> cut(int reaches) {
        List<GroundLevel> points = new ArrayList<>(List.of(levels.get(0)));
        int next = 1;
        for (int i = 1; i < levels.size(); i++) {
            GroundLevel from = levels.get(i - 1);
            GroundLevel to = levels.get(i);
            for (; next < to.share() * reaches; next++) {
                double share = (double) next / reaches;
                double part = to.share() > from.share() ? (share - from.share()) / (to.share() - from.share()) : 0;
                points.add(new GroundLevel(share, from.elevationM() + part * (to.elevationM() - from.elevationM())));
            }
            points.add(to);
        }
        return points;
    }

    /** How far a point lies over the straight slope between the ends. */
    double riseM(GroundLevel point) {
        return point.elevationM()
                - point.between(
                        levels.get(0).elevationM(),
                        levels.get(levels.size() - 1).elevationM());
    }
}
