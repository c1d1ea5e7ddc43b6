package teplo.contracts.project;

/** How a building makes its hot water. */
public enum HotWaterScheme {
    NONE,
    PARALLEL,
    TWO_STAGE_MIXED,
    TWO_STAGE_SERIES,
    OPEN
}
