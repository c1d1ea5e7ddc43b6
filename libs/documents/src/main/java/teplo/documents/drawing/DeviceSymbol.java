package teplo.documents.drawing;

import teplo.contracts.project.LineDevice;
import teplo.documents.drawing.Symbols.Way;

/** A pump or a valve of a line on a chart, pointing the way that its water goes. */
record DeviceSymbol(LineDevice.Kind kind, Way flow) implements Svg.Sample {
    /** A label. */
    String name() {
        return switch (kind) {
            case BOOSTER -> "Booster";
            case REDUCING -> "Reducing valve";
            case SUSTAINING -> "Sustaining valve";
            case CHECK -> "Check valve";
        };
    }

    /** A check valve's outlet is filled, and a sustaining valve has a weight on its stem. */
    @Override
    public void draw(Svg svg, double left, double y) {
        double x = left + WIDTH / 2;
        double ahead = 8 * flow.dx;
        switch (kind) {
            case BOOSTER -> {
                svg.circle(x, y, 8, Symbols.PAPER, Svg.INK);
                svg.polygon(Svg.INK, "none", x + 0.9 * ahead, y, x - 0.4 * ahead, y - 5, x - 0.4 * ahead, y + 5);
            }
            case REDUCING -> new Symbols(svg).reducingValve(x, y, flow);
            case SUSTAINING, CHECK -> {
                svg.polygon(Symbols.PAPER, Svg.INK, x, y, x - ahead, y - 5, x - ahead, y + 5);
                svg.polygon(
                        kind == LineDevice.Kind.CHECK ? Svg.INK : Symbols.PAPER,
                        Svg.INK,
                        x,
                        y,
                        x + ahead,
                        y - 5,
                        x + ahead,
                        y + 5);
                if (kind == LineDevice.Kind.SUSTAINING) {
                    svg.line(Svg.Pen.solid(Svg.INK, 1), x, y, x, y - 7);
                    svg.box(x - 3, y - 11, 6, 4, Svg.INK, "none");
                }
            }
        }
    }
}
