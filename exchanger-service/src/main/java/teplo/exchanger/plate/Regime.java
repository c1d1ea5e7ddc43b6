package teplo.exchanger.plate;

/** How the fluid moves in a channel. */
public enum Regime {
    TURBULENT,
    LAMINAR,
    /** Moving steam, at least 10 K above the wall. The channel's length is the size in Re and Nu. */
    CONDENSING,
    /** The low-pressure channel, pressed to its stops. */
    SQUEEZED
}
