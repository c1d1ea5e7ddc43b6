package teplo.contracts.project;

/** How a building's heating is joined to the network. */
public enum Connection {
    NONE,
    DIRECT,
    ELEVATOR,
    MIXING_PUMP,
    INDEPENDENT;

    /** Whether the radiators stand under the network's pressure. */
    public boolean dependent() {
        return this != NONE && this != INDEPENDENT;
    }
}
