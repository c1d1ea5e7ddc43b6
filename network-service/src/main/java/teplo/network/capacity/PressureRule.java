package teplo.network.capacity;

import java.util.List;
import teplo.contracts.study.CapacityResult.Limit;

/** A limit on the two pressures at a node. Its margin moves by a sum of their changes. */
enum PressureRule {
    DIFFERENTIAL(Limit.DIFFERENTIAL, 1, -1),
    SUPPLY_LOW(Limit.PRESSURE, 1, 0),
    RETURN_HIGH(Limit.PRESSURE, 0, -1),
    SUPPLY_HIGH(Limit.PRESSURE, -1, 0),
    RETURN_LOW(Limit.PRESSURE, 0, 1);

    static final List<PressureRule> ALL = List.of(values());

    /** Those that more loss on the way to a node brings nearer. */
    static final List<PressureRule> DOWNSTREAM = List.of(DIFFERENTIAL, SUPPLY_LOW, RETURN_HIGH);

    final Limit limit;
    private final double bySupply;
    private final double byReturn;

    PressureRule(Limit limit, double bySupply, double byReturn) {
        this.limit = limit;
        this.bySupply = bySupply;
        this.byReturn = byReturn;
    }

    double gainPa(double supplyPa, double returnPa) {
        return bySupply * supplyPa + byReturn * returnPa;
    }
}
