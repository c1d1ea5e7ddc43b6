package teplo.contracts.study;

/** How buildings take their water in a study. */
public enum BuildingMode {
    /** Each draws what it wants, as in the design. */
    REGULATED,
    /** Space heating is a fixed resistance, and the rooms settle where they will. */
    FIXED,
    /** A building with measurements takes what they show. */
    MEASURED
}
