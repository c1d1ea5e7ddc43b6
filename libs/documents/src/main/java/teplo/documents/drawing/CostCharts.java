package teplo.documents.drawing;

import static java.util.Objects.requireNonNull;
import static teplo.text.Quantity.LENGTH_MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import teplo.contracts.design.Costs;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.PriceItems;
import teplo.documents.cost.LifeCycle;
import teplo.documents.cost.LifeCycle.Year;
import teplo.documents.cost.PipeLot;
import teplo.documents.drawing.Bars.Bar;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Money;

/** Charts of costs. Each is absent where it would have nothing to compare. */
public final class CostCharts {
    /** Their names in routes. */
    public static final List<String> NAMES = List.of("cost-of-heat", "capital", "cash-flow");

    /** So many fit on half a page. */
    private static final int MOST_BARS = 24;

    private static final int LONGEST_CURRENCY = 16;
    private static final List<String> SCALES = List.of("thousand", "million", "billion", "trillion");

    private final Costs costs;
    private final LifeCycle life;
    private final Money money;
    private final Language language;

    public CostCharts(Costs costs, Language language) {
        this.costs = costs;
        this.language = language;
        life = new LifeCycle(costs);
        money = new Money(Svg.clipped(costs.currency(), LONGEST_CURRENCY));
    }

    public Optional<Markup> named(String name, List<PipeDesign> pipes) {
        return switch (name) {
            case "cost-of-heat" -> heat();
            case "capital" -> capital(pipes);
            case "cash-flow" -> cashFlow();
            default -> Optional.empty();
        };
    }

    /** What makes up the cost of a MWh. */
    public Optional<Markup> heat() {
        if (costs.levelisedCostPerMwh() == null) {
            return Optional.empty();
        }
        List<Bar> bars = life.parts().stream()
                .map(part -> new Bar(
                        language.label(part.name()),
                        requireNonNull(life.perMwh(part.presentCost())),
                        part.capital() == null ? Svg.ORANGE : Svg.BLUE))
                .toList();
        return bars(
                "Cost of a MWh",
                "MWh",
                bars,
                List.of(
                        new Label(language.label("Capital, upkeep and renewal"), Svg.swatch(Svg.BLUE, "none")),
                        new Label(language.label("Energy"), Svg.swatch(Svg.ORANGE, "none"))));
    }

    /** The capital by item, and that of the pipes by size. */
    public Optional<Markup> capital(List<PipeDesign> pipes) {
        List<Bar> bars = new ArrayList<>();
        PipeLot.bySize(pipes).forEach(lot -> bars.add(new Bar(language.render(name(lot)), lot.capital(), Svg.BLUE)));
        costs.items().stream()
                .filter(item -> !item.item().equals(PriceItems.PIPE))
                .forEach(item ->
                        bars.add(new Bar(language.label(LifeCycle.name(item.item())), item.capital(), Svg.BLUE)));
        return bars("Capital", "", bars, List.of());
    }

    private static Message name(PipeLot lot) {
        Integer size = lot.first().nominalDiameterMm();
        return size != null
                ? Message.of("cost-report.pipes-of-size").count("dn", size)
                : Message.of("cost-report.pipes-of-diameter")
                        .quantity("diameter", LENGTH_MM, lot.first().outerDiameterMm());
    }

    /** Leaves out what costs nothing. Of too many bars, the least make one. */
    private Optional<Markup> bars(String label, String per, List<Bar> all, List<Label> legend) {
        List<Bar> bars =
                new ArrayList<>(all.stream().filter(bar -> bar.amount() > 0).toList());
        if (bars.size() > MOST_BARS) {
            List<Bar> least = bars.stream()
                    .sorted(Comparator.comparingDouble(Bar::amount).reversed())
                    .skip(MOST_BARS - 1)
                    .toList();
            bars.removeAll(least);
            bars.add(new Bar(
                    language.label("All others"),
                    least.stream().mapToDouble(Bar::amount).sum(),
                    Svg.GREY));
        }
        return bars.size() < 2
                ? Optional.empty()
                : Optional.of(
                        Bars.draw(language.label(label) + ", " + money.unit(per, language), bars, legend, language));
    }

    /** The cumulative discounted cash flow, from the capital to the net present value. */
    public Optional<Markup> cashFlow() {
        Double npv = costs.npv();
        List<Year> years = life.cashFlow();
        if (npv == null || years.isEmpty()) {
            return Optional.empty();
        }
        double greatest = years.stream()
                .mapToDouble(year -> Math.abs(year.cumulative()))
                .max()
                .orElseThrow();
        int thousands = greatest < 1e4 ? 0 : Math.min(SCALES.size(), (int) Math.log10(greatest) / 3);
        double scale = Math.pow(1000, thousands);
        List<Spot> line = steps(years, scale);
        Year last = years.get(years.size() - 1);
        Spot end = new Spot(last.year(), last.cumulative() / scale);
        Chart chart = new Chart("Cash flow", "Years from the start", "Present value", language)
                .in(
                        thousands == 0
                                ? money.currency()
                                : language.render(Message.of("cost-report.scaled")
                                        .term("scale", SCALES.get(thousands - 1))
                                        .name("currency", money.currency())))
                .padded()
                .line("Cumulative cash flow", Pen.solid(Svg.BLUE, 2), line)
                .line(
                        "Value at the end, less renewals",
                        Pen.solid(Svg.GREEN, 6),
                        last.leftOver() > 0 ? List.of(line.get(line.size() - 1), end) : List.of())
                .line("Break-even", new Pen(Svg.GREY, 1, "7 4"), List.of(new Spot(0, 0), new Spot(last.year(), 0)));
        String figure = language.render(money.of(npv));
        boolean falling = last.operation() + last.renewal() < 0 && last.leftOver() == 0;
        return Optional.of((falling ? chart.markBelow(end, figure) : chart.mark(end, figure)).draw());
    }

    /** Money moves at the end of each year. The value at the end is not in them. */
    private List<Spot> steps(List<Year> years, double scale) {
        List<Spot> steps = new ArrayList<>();
        for (Year year : years) {
            if (!steps.isEmpty()) {
                steps.add(new Spot(year.year(), steps.get(steps.size() - 1).y()));
            }
            steps.add(
                    new Spot(year.year(), (year.cumulative() - year.leftOver() * life.discount(year.year())) / scale));
        }
        return steps;
    }
}
