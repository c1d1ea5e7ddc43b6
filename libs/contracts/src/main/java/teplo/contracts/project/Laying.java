package teplo.contracts.project;

/** Where a pipe runs. */
public enum Laying {
    OVERHEAD,
    INDOOR,
    DUCT,
    BURIED
}
