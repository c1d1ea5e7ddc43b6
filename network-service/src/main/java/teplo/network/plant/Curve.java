package teplo.network.plant;

/**
 * A rise in pressure that falls with the square of the flow.
 *
 * @param fallKpa at 1 kg/s
 */
public record Curve(double shutOffKpa, double fallKpa) {
    /** Of a source with no pumps given. */
    public static final Curve UNLIMITED = new Curve(Double.POSITIVE_INFINITY, 0);

    public double riseKpa(double flowKgS) {
        return shutOffKpa - fallKpa * flowKgS * Math.abs(flowKgS);
    }
}
