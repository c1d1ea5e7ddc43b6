package teplo.documents.drawing;

import java.util.stream.IntStream;

/** A linear scale with round ticks, from data values to pixels. */
record Axis(String title, double min, double max, double step, double fromPixel, double toPixel) {
    private static final int TICKS = 7;

    static Axis covering(String title, double low, double high, double fromPixel, double toPixel) {
        double span = high - low > 1e-9 ? high - low : Math.max(1, Math.abs(high));
        double step = round(span / TICKS);
        double min = Math.floor(low / step + 1e-9) * step;
        return new Axis(
                title, min, Math.max(min + step, Math.ceil(high / step - 1e-9) * step), step, fromPixel, toPixel);
    }

    /** The nearest of 1, 2 or 5 times a power of ten. */
    static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = value / power;
        return power * (leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10);
    }

    double pixel(double value) {
        return fromPixel + (toPixel - fromPixel) * (value - min) / (max - min);
    }

    double[] ticks() {
        return IntStream.rangeClosed((int) Math.round(min / step), (int) Math.round(max / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }
}
