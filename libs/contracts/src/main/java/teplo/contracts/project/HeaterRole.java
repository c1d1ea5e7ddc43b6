package teplo.contracts.project;

/** What a heater of a substation is for. */
public enum HeaterRole {
    /** The exchanger of an independent connection. */
    HEATING,
    /** The one heater of the parallel scheme. */
    HOT_WATER,
    /** Warms the cold water with the heating's return. */
    FIRST_STAGE,
    /** Brings it to its temperature with supply water. */
    SECOND_STAGE
}
