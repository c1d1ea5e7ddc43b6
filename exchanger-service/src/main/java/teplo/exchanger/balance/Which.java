package teplo.exchanger.balance;

/** One of the two streams. */
public enum Which {
    HOT,
    COLD
}
