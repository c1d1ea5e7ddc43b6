package teplo.network.model;

/** One of the two pipes of every pair. */
public enum Line {
    SUPPLY,
    RETURN;

    public Line other() {
        return this == SUPPLY ? RETURN : SUPPLY;
    }
}
