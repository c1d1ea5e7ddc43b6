package teplo.contracts.design;

/** An error is an impossible state, a load not served or a rating exceeded; everything else is a warning. */
public enum Severity {
    ERROR,
    WARNING
}
