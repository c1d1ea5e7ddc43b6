package teplo.contracts.project;

/** How a heater is built. */
public enum HeaterType {
    PLATE,
    SECTIONAL,
    SHELL_AND_TUBE
}
