package teplo.documents.drawing;

import java.util.List;
import teplo.text.Figures;
import teplo.text.Language;
import teplo.text.Money;

/** The parts of a sum of money: each a bar with its name before it, and its amount and its share after it. */
final class Bars {
    private static final double TOP = 26;
    private static final double ROW = 20;
    private static final double GAP = 8;
    private static final int LONGEST_NAME = 44;

    private Bars() {}

    /** Its name is worded already, and its amount is not negative. */
    record Bar(String name, double amount, String colour) {}

    /** The title is worded already, and has the unit. */
    static Markup draw(String title, List<Bar> bars, List<Svg.Label> legend, Language language) {
        double sum = bars.stream().mapToDouble(Bar::amount).sum();
        double greatest = bars.stream().mapToDouble(Bar::amount).max().orElse(0);
        List<String> names =
                bars.stream().map(bar -> Svg.clipped(bar.name, LONGEST_NAME)).toList();
        List<String> figures = bars.stream()
                .map(bar -> Figures.fixed(bar.amount, Money.decimals(greatest))
                        + (sum > 0
                                ? " (" + Figures.fixed(100 * bar.amount / sum, 1) + "\u00A0" + language.label("%") + ")"
                                : ""))
                .toList();
        double left = widest(names) + 2 * GAP;
        double room = Svg.WIDTH - left - widest(figures) - 3 * GAP;
        Svg svg = new Svg();
        svg.text(0, TOP - 12, "start", Svg.GREY, title);
        for (int i = 0; i < bars.size(); i++) {
            double top = TOP + i * ROW;
            double length = greatest > 0 ? room * bars.get(i).amount / greatest : 0;
            svg.text(left - GAP, top + 14, "end", Svg.INK, names.get(i));
            svg.box(left, top + 3, length, ROW - 6, bars.get(i).colour, "none");
            svg.text(left + length + GAP, top + 14, "start", Svg.INK, figures.get(i));
        }
        double bottom = TOP + bars.size() * ROW;
        svg.line(Svg.Pen.solid(Svg.GREY, 1), left, TOP, left, bottom);
        return svg.finish(title, legend.isEmpty() ? bottom + GAP : svg.legend(left, bottom + 22, legend));
    }

    private static double widest(List<String> texts) {
        return texts.stream().mapToDouble(Svg::width).max().orElse(0);
    }
}
