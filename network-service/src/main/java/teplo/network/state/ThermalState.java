package teplo.network.state;

import teplo.network.model.Line;
import teplo.network.model.Values;

/**
 * The heat of a state: what the sources give is what the buildings get and the pipes lose.
 *
 * @param heatKw by tap, what the building gets
 * @param returnC by tap, how warm its water leaves
 * @param sourceKw by source
 */
public record ThermalState(
        LineTemperatures supply, LineTemperatures back, Values heatKw, Values returnC, Values sourceKw) {
    public LineTemperatures line(Line line) {
        return line == Line.SUPPLY ? supply : back;
    }
}
