package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teplo.contracts.study.VariantsResult.Variant;
import teplo.documents.study.Standings;
import teplo.documents.study.Standings.Part;
import teplo.text.Figures;
import teplo.text.Language;
import teplo.text.Money;

/** Charts with a bar for each variant that has costs in the project's currency. */
public final class VariantCharts {
    private static final double TOP = 26;
    private static final double ROW = 22;
    private static final double GAP = 8;
    private static final int LONGEST_ID = 24;
    private static final int LONGEST_CURRENCY = 20;
    /** By {@link Part#COSTS}: blues for capital, and warm colours for energy, with neighbours apart in lightness. */
    private static final List<String> COLOURS = List.of(Svg.BLUE, "#a6d4f0", "#24465e", "#f3cf7f", Svg.RED, Svg.PURPLE);

    private final Standings standings;
    private final Language language;
    private final String currency;

    public VariantCharts(Standings standings, Language language) {
        this.standings = standings;
        this.language = language;
        currency = Svg.clipped(standings.currency(), LONGEST_CURRENCY);
    }

    /** By how much each is better or worse than the project itself; absent if there is nothing to compare. */
    public Optional<Markup> gains() {
        List<Variant> rows = standings.comparable().stream()
                .filter(variant -> standings.gain(variant) != null)
                .toList();
        double[] gains = rows.stream()
                .mapToDouble(row -> requireNonNull(standings.gain(row)))
                .toArray();
        double least = 0;
        double most = 0;
        for (double gain : gains) {
            least = Math.min(least, gain);
            most = Math.max(most, gain);
        }
        if (most == least) {
            return Optional.empty();
        }
        int decimals = Money.decimals(Math.max(most, -least));
        List<String> figures = new ArrayList<>();
        for (double gain : gains) {
            figures.add((gain > 0 ? "+" : "") + Figures.fixed(gain, decimals));
        }
        String title = language.label("Better than base by") + ", " + currency;
        Svg svg = new Svg();
        double left = names(svg, title, rows);
        double room = widest(figures.stream()) + 2 * GAP;
        double start = left + (least < 0 ? room : 0);
        double scale = (Svg.WIDTH - start - room) / (most - least);
        double zero = start - least * scale;
        for (int i = 0; i < gains.length; i++) {
            double end = zero + gains[i] * scale;
            double top = TOP + i * ROW;
            boolean sound = rows.get(i).errors().isEmpty();
            String colour = standings.isBest(rows.get(i)) ? Svg.GREEN : Svg.GREY;
            svg.box(Math.min(zero, end), top + 4, Math.abs(end - zero), ROW - 8, sound ? colour : "#fff", colour);
            svg.text(
                    end + (gains[i] < 0 ? -GAP : GAP),
                    top + 15,
                    gains[i] < 0 ? "end" : "start",
                    Svg.INK,
                    figures.get(i));
        }
        double bottom = TOP + rows.size() * ROW;
        svg.line(Svg.Pen.solid(Svg.INK, 1), zero, TOP, zero, bottom);
        return Optional.of(svg.finish(title, bottom + GAP));
    }

    /** The life-cycle costs, by what they are paid for. */
    public Markup lifeCycles() {
        List<Variant> rows = standings.comparable();
        double most = rows.stream()
                .mapToDouble(row -> Standings.costs(row).lifeCycleCost())
                .max()
                .orElseThrow();
        List<String> figures = rows.stream()
                .map(row -> Figures.fixed(Standings.costs(row).lifeCycleCost(), Money.decimals(most)))
                .toList();
        String title = language.label("Life-cycle cost") + ", " + currency;
        Svg svg = new Svg();
        double left = names(svg, title, rows);
        double scale = most > 0 ? (Svg.WIDTH - left - widest(figures.stream()) - 3 * GAP) / most : 0;
        for (int i = 0; i < rows.size(); i++) {
            double x = left;
            double top = TOP + i * ROW;
            for (Part part : Part.COSTS) {
                double length = scale * part.of(Standings.costs(rows.get(i)));
                svg.box(x, top + 4, length, ROW - 8, COLOURS.get(Part.COSTS.indexOf(part)), "none");
                x += length;
            }
            svg.text(x + GAP, top + 15, "start", Svg.INK, figures.get(i));
        }
        List<Svg.Label> legend = Part.COSTS.stream()
                .map(part -> new Svg.Label(
                        language.label(part.label()), Svg.swatch(COLOURS.get(Part.COSTS.indexOf(part)), "none")))
                .toList();
        return svg.finish(title, svg.legend(left, TOP + rows.size() * ROW + 20, legend));
    }

    /** Writes the title and the rows' names, and gives where the bars may start. */
    private double names(Svg svg, String title, List<Variant> rows) {
        List<String> names = rows.stream()
                .map(row -> {
                    String remark = standings.remark(row);
                    return Svg.shortened(row.id(), LONGEST_ID)
                            + (remark == null ? "" : " (" + language.label(remark) + ")");
                })
                .toList();
        double left = widest(names.stream()) + 2 * GAP;
        svg.text(0, TOP - 12, "start", Svg.GREY, title);
        for (int i = 0; i < names.size(); i++) {
            svg.text(left - GAP, TOP + i * ROW + 15, "end", Svg.INK, names.get(i));
        }
        return left;
    }

    private static double widest(Stream<String> texts) {
        return texts.mapToDouble(Svg::width).max().orElse(0);
    }
}
