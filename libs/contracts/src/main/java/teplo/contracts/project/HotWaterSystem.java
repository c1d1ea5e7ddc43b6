package teplo.contracts.project;

/** Whether tap water is heated through a wall (closed) or drawn from the network (open). */
public enum HotWaterSystem {
    CLOSED,
    OPEN
}
