package teplo.contracts.project;

/** How the sizes that a project leaves open are chosen. */
public enum SizingMethod {
    RULES,
    LEAST_COST
}
