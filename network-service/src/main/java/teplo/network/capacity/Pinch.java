package teplo.network.capacity;

import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.solver.Topology;

/**
 * A limit at one place, and the room that is left before it is passed. It travels between replicas.
 *
 * @param room a flow, a load or a margin, as its maker says
 * @param subject the number of the node, pipe or source
 */
public record Pinch(double room, Limit limit, int subject) {
    /** Rooms that differ by less, or by a lesser share, are equal but for rounding. */
    static final double TIE = 1e-9;

    /** Nothing is passed within this room. */
    static Pinch none(double room) {
        return new Pinch(room, Limit.NONE, Topology.NONE);
    }

    Pinch withRoom(double other) {
        return new Pinch(other, limit, subject);
    }

    /** The one with less room. Of equal ones, the first limit as they are declared, then the first subject. */
    Pinch or(Pinch other) {
        double tie = TIE * Math.max(1, Math.min(Math.abs(room), Math.abs(other.room)));
        if (Math.abs(room - other.room) > tie) {
            return other.room < room ? other : this;
        }
        int order = limit == other.limit ? Integer.compare(subject, other.subject) : limit.compareTo(other.limit);
        return order <= 0 ? this : other;
    }

    /** As {@link #or(Pinch)}, for loops in which the other seldom comes near. */
    Pinch or(double otherRoom, Limit otherLimit, int otherSubject) {
        return otherRoom > room + TIE * Math.max(1, Math.abs(room))
                ? this
                : or(new Pinch(otherRoom, otherLimit, otherSubject));
    }
}
