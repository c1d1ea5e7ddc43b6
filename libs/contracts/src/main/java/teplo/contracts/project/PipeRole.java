package teplo.contracts.project;

/** A pipe's place in the network, which sets its limits. */
public enum PipeRole {
    MAIN,
    BRANCH,
    SERVICE
}
