package teplo.contracts.design;

/** What a pump or a valve in a line does in one state. */
public enum DeviceStatus {
    /** No water flows. */
    SHUT,
    /** Its two pressures are equal. */
    OPEN,
    /** It pumps or throttles. */
    ACTIVE
}
