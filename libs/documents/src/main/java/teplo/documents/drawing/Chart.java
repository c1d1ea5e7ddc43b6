package teplo.documents.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Text;

/** A line chart with axes, units and a legend. */
final class Chart {
    private static final double LEFT = 68;
    private static final double RIGHT = Svg.WIDTH - 24;
    private static final double TOP = 16;
    private static final double BOTTOM = 290;
    private static final double SIGN_GAP = 12;

    private final Language language;
    private final String title;
    private final String xTitle;
    private String yTitle;
    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark> stations = new ArrayList<>();
    private final List<Sign> signs = new ArrayList<>();
    private double includedY = Double.NaN;
    /** A share of the vertical range. */
    private double padding;

    /** A point in the units of the axes. */
    record Spot(double x, double y) {}

    /** Each stroke is one unbroken line. A filled series is shaded down to the axis or, if it is closed, inside. */
    private record Series(
            Label label,
            Pen pen,
            List<List<Spot>> strokes,
            @Nullable String fill,
            boolean closed) {}

    private record Mark(Spot spot, String text, boolean below) {}

    private record Sign(Spot spot, Label kind, String text, boolean onRight) {}

    /** The titles and the names of series are labels, which the chart words. */
    Chart(String title, String xTitle, String yTitle, Language language) {
        this.language = language;
        this.title = language.label(title);
        this.xTitle = language.label(xTitle);
        this.yTitle = language.label(yTitle);
    }

    /** Adds a unit to the vertical axis. It is worded already, or is a user's. */
    Chart in(String unit) {
        yTitle += ", " + unit;
        return this;
    }

    Chart line(String name, Pen pen, List<Spot> spots) {
        return strokes(name, pen, List.of(spots));
    }

    Chart strokes(String name, Pen pen, List<List<Spot>> strokes) {
        if (strokes.stream().anyMatch(stroke -> !stroke.isEmpty())) {
            series.add(new Series(new Label(language.label(name), pen), pen, strokes, null, false));
        }
        return this;
    }

    Chart area(String name, Pen pen, String fill, List<Spot> spots) {
        series.add(new Series(new Label(language.label(name), pen), pen, List.of(spots), fill, false));
        return this;
    }

    /** Shades what lies between two lines. Its name is worded already, or is a user's. */
    Chart band(String worded, Pen edge, String fill, List<Spot> lower, List<Spot> upper) {
        List<Spot> outline = new ArrayList<>(lower);
        Collections.reverse(outline);
        outline.addAll(upper);
        series.add(new Series(new Label(worded, Svg.swatch(fill, edge.colour())), edge, List.of(outline), fill, true));
        return this;
    }

    Chart mark(Spot spot, String text) {
        marks.add(new Mark(spot, text, false));
        return this;
    }

    Chart markBelow(Spot spot, String text) {
        marks.add(new Mark(spot, text, true));
        return this;
    }

    /** Names a point of the horizontal axis, along the top. Those named first get the room. */
    Chart station(double x, String name) {
        stations.add(new Mark(new Spot(x, 0), name, false));
        return this;
    }

    /** A symbol over the lines, with a user's name at one side. The legend names each kind once. */
    Chart sign(Spot spot, String kind, Svg.Sample symbol, String text, boolean onRight) {
        signs.add(new Sign(spot, new Label(language.label(kind), symbol), text, onRight));
        return this;
    }

    /** Keeps the lines off the top and the bottom, so that marks have room. */
    Chart padded() {
        padding = 0.06;
        return this;
    }

    /** Makes the vertical axis reach this value. */
    Chart including(double y) {
        includedY = y;
        return this;
    }

    Markup draw() {
        Axis x = axis(xTitle, spots().mapToDouble(Spot::x), 0, LEFT, RIGHT);
        Axis y = axis(
                yTitle,
                DoubleStream.concat(spots().mapToDouble(Spot::y), DoubleStream.of(includedY)),
                padding,
                BOTTOM,
                TOP);
        Svg svg = new Svg();
        grid(svg, x, y);
        stations(svg, x);
        for (Series one : series) {
            for (List<Spot> stroke : one.strokes()) {
                double[] points = stroke.stream()
                        .flatMapToDouble(spot -> DoubleStream.of(x.pixel(spot.x()), y.pixel(spot.y())))
                        .toArray();
                if (one.fill() != null && points.length > 0) {
                    DoubleStream base = one.closed()
                            ? DoubleStream.empty()
                            : DoubleStream.of(points[points.length - 2], BOTTOM, points[0], BOTTOM);
                    svg.polygon(
                            one.fill(),
                            "none",
                            DoubleStream.concat(Arrays.stream(points), base).toArray());
                }
                svg.line(one.pen(), points);
            }
        }
        for (Mark mark : marks) {
            double left = x.pixel(mark.spot().x());
            double top = y.pixel(mark.spot().y());
            boolean onRight = left + 7 * mark.text().length() > RIGHT;
            svg.circle(left, top, 3.5, "#fff", Svg.INK);
            svg.text(
                    left + (onRight ? -7 : 7),
                    mark.below() || top < TOP + 14 ? top + 16 : top - 8,
                    onRight ? "end" : "start",
                    Svg.INK,
                    mark.text());
        }
        svg.line(Pen.solid(Svg.GREY, 1), LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM);
        Map<String, Label> kinds = new LinkedHashMap<>();
        List<Rectangle2D> taken = new ArrayList<>();
        for (Sign sign : signs) {
            kinds.putIfAbsent(sign.kind.text(), sign.kind);
            draw(svg, sign, x.pixel(sign.spot.x()), y.pixel(sign.spot.y()), taken);
        }
        List<Label> labels = Stream.concat(series.stream().map(Series::label), kinds.values().stream())
                .toList();
        return svg.finish(title, svg.legend(LEFT, BOTTOM + 58, labels));
    }

    /** The name stays within the chart, and goes a line down for each name in its way. */
    private static void draw(Svg svg, Sign sign, double x, double y, List<Rectangle2D> taken) {
        double width = Svg.width(sign.text) + 4;
        boolean onRight = sign.onRight ? x + SIGN_GAP + width < RIGHT : x - SIGN_GAP - width < LEFT;
        Rectangle2D.Double box = new Rectangle2D.Double(
                onRight ? x + SIGN_GAP : x - SIGN_GAP - width, y - Svg.LINE / 2, width, Svg.LINE);
        while (taken.stream().anyMatch(box::intersects)) {
            box.y += Svg.LINE;
        }
        taken.add(box);
        Objects.requireNonNull(sign.kind.sample()).draw(svg, x - Svg.Sample.WIDTH / 2, y);
        svg.box(box.x, box.y, box.width, box.height, Symbols.PAPER, "none");
        svg.text(box.getCenterX(), box.getCenterY() + 4, "middle", Svg.INK, sign.text);
    }

    private void stations(Svg svg, Axis x) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Mark station : stations) {
            double at = x.pixel(station.spot().x());
            double width = Svg.width(station.text()) + 12;
            Rectangle2D box =
                    new Rectangle2D.Double(Math.max(0, Math.min(at - width / 2, Svg.WIDTH - width)), 0, width, TOP);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                svg.line(new Pen(Svg.GREY, 0.6, "2 3"), at, TOP - 2, at, BOTTOM);
                svg.text(box.getCenterX(), TOP - 6, "middle", Svg.INK, station.text());
            }
        }
    }

    private Stream<Spot> spots() {
        return series.stream().flatMap(one -> one.strokes().stream()).flatMap(List::stream);
    }

    private static Axis axis(String title, DoubleStream values, double padding, double fromPixel, double toPixel) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        double low = sorted.length == 0 ? 0 : sorted[0];
        double high = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
        return Axis.covering(title, low - padding * (high - low), high + padding * (high - low), fromPixel, toPixel);
    }

    private static void grid(Svg svg, Axis x, Axis y) {
        Pen faint = Pen.solid(Svg.FAINT, 1);
        for (double tick : x.ticks()) {
            svg.line(faint, x.pixel(tick), TOP, x.pixel(tick), BOTTOM);
            svg.text(x.pixel(tick), BOTTOM + 16, "middle", Svg.GREY, Text.number(tick, 6));
        }
        for (double tick : y.ticks()) {
            svg.line(faint, LEFT, y.pixel(tick), RIGHT, y.pixel(tick));
            svg.text(LEFT - 6, y.pixel(tick) + 4, "end", Svg.GREY, Text.number(tick, 6));
        }
        svg.text((LEFT + RIGHT) / 2, BOTTOM + 34, "middle", Svg.INK, x.title());
        svg.markup()
                .element(
                        "text",
                        y.title(),
                        "transform",
                        "translate(13 " + Markup.pixels((TOP + BOTTOM) / 2) + ") rotate(-90)",
                        "text-anchor",
                        "middle",
                        "fill",
                        Svg.INK);
    }
}
