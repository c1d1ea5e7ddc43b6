package teplo.network.cost;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Costs;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.json.Json;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Fuelling;
import teplo.text.Text;

/** The cost stage: the capital by item and by line of the bill, and an estimate of a year's energies. */
public final class Estimate {
    /** What heats a project that has no source. */
    private static final Source USUAL_SOURCE =
            Records.of(Source.class, Json.object().put("id", "source"));

    private final CostStage.Request request;
    private final Worksheet sheet;
    private final Prices prices;
    private final PriceUse use;
    private final List<CostStage.Run> runs;
    private final List<Source> sources;
    private final double[] shares;
    private final Map<String, Double> capital = new LinkedHashMap<>();
    private final Map<Article, Double> amounts = new HashMap<>();

    private Estimate(CostStage.Request request) {
        this.request = request;
        sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        prices = new Prices(request.costing().economics(), sheet);
        use = new PriceUse(prices);
        runs = request.takeoff() == null ? List.of() : request.takeoff().runs();
        List<CostStage.Plant> plants = request.plants();
        sources = plants.isEmpty()
                ? List.of(USUAL_SOURCE)
                : plants.stream().map(CostStage.Plant::source).toList();
        shares = plants.isEmpty()
                ? new double[] {1}
                : Objective.shares(plants.stream()
                        .mapToDouble(plant -> plant.design().heatKw())
                        .toArray());
        PriceItems.CAPITAL.forEach(item -> capital.put(item, 0.0));
    }

    public static CostStage.Answer answer(CostStage.Request request) {
        return new Estimate(request).answer();
    }

    private CostStage.Answer answer() {
        runs.forEach(this::pipes);
        request.loadsKw().forEach(loadKw -> add(PriceItems.SUBSTATION, use.price(PriceItems.SUBSTATION, loadKw)));
        request.plants().forEach(this::boilers);
        double electricityMwh = request.takeoff() == null ? 0 : pumps(request.takeoff());
        request.rows().forEach(this::onTop);

        double heatMwh = request.costing().heatMwh();
        double lossMwh = sum(CostStage.Run::lossMwh);
        List<Ledger.Burnt> fuels = new ArrayList<>();
        for (int s = 0; s < shares.length; s++) {
            Source source = sources.get(s);
            fuels.add(new Ledger.Burnt(source, shares[s] * (heatMwh + lossMwh) / Fuelling.efficiency(source, sheet)));
        }
        Ledger ledger = new Ledger(prices);
        Ledger.Year year = new Ledger.Year(heatMwh, lossMwh, electricityMwh, fuels);
        Costs costs = ledger.costs(
                capital.entrySet().stream()
                        .map(item -> ledger.item(item.getKey(), item.getValue()))
                        .toList(),
                sum(CostStage.Run::lengthM),
                year);

        Findings.Builder findings = new Findings.Builder();
        use.energies(year, findings);
        use.report(costs, findings);
        use.reportIdle(findings);
        new Omissions(request, findings).list();
        return new CostStage.Answer(
                costs, request.rows().stream().map(this::charge).toList(), findings.build());
    }

    private double sum(ToDoubleFunction<CostStage.Run> figure) {
        return runs.stream().mapToDouble(figure).sum();
    }

    /** Where the two lines are different articles, each bears half of the trench. */
    private void pipes(CostStage.Run run) {
        CostStage.Trench trench = run.trench();
        add(PriceItems.PIPE, trench.supply(), run.capital() / 2);
        add(PriceItems.PIPE, trench.back(), run.capital() / 2);
        if (!trench.free()) {
            use.price(PriceItems.PIPE, trench.size());
            Stream.<Enum<?>>concat(Stream.ofNullable(trench.series()), Stream.of(trench.laying()))
                    .map(PriceItems::factor)
                    .filter(prices::has)
                    .forEach(factor -> use.price(factor, trench.size()));
        }
    }

    private void boilers(CostStage.Plant plant) {
        Boilers boilers = plant.design().boilers();
        if (boilers != null) {
            add(
                    PriceItems.BOILER,
                    Objects.requireNonNull(plant.boilers()),
                    use.price(PriceItems.BOILER, 0) * boilers.installedKw());
        }
    }

    /** Charges the network pumps, and gives their electricity. */
    private double pumps(CostStage.Takeoff takeoff) {
        Objective objective = new Objective(request.costing(), request.site(), takeoff.rules(), sources, sheet);
        Map<String, Article> articles = new HashMap<>();
        takeoff.pumps().forEach(pumps -> articles.put(pumps.source(), pumps.article()));
        double electricityMwh = 0;
        for (int s = 0; s < request.plants().size(); s++) {
            SourceDesign source = request.plants().get(s).design();
            double addedKpa = objective.addedKpa(Objects.requireNonNull(source.differentialKpa()));
            electricityMwh += objective.electricityMwhPerKpa(shares[s]) * addedKpa;
            Article article = articles.get(source.id());
            if (article != null) {
                double peakKgS = Objects.requireNonNull(source.peak()).flowKgS();
                use.price(PriceItems.NETWORK_PUMP, 0);
                add(PriceItems.NETWORK_PUMP, article, objective.pumpCapitalPerKpa(Math.max(0, peakKgS)) * addedKpa);
            }
        }
        return electricityMwh;
    }

    private void onTop(CostStage.Row row) {
        Article article = row.article();
        String kind = Text.name(article.kind());
        if (prices.has(kind) && !PriceItems.CAPITAL.contains(kind)) {
            Integer size = article.nominalDiameterMm();
            add(kind, article, row.quantity() * (size == null ? use.sizeless(kind) : use.price(kind, size)));
        }
    }

    private void add(String item, Article article, double amount) {
        add(item, amount);
        amounts.merge(article, amount, Double::sum);
    }

    private void add(String item, double amount) {
        capital.merge(item, amount, Double::sum);
    }

    private CostStage.Charge charge(CostStage.Row row) {
        Double amount = amounts.get(row.article());
        if (amount != null) {
            return new CostStage.Charge(amount, null);
        }
        return new CostStage.Charge(
                null,
                switch (row.part()) {
                    case SUBSTATIONS -> PriceItems.SUBSTATION;
                    case PLANT -> PriceItems.BOILER;
                    // The only pumps of the network that have no amount are those for make-up.
                    case NETWORK -> row.article().kind() == Article.Kind.PUMP ? PriceItems.BOILER : PriceItems.PIPE;
                });
    }
}
