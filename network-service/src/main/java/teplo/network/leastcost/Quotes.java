package teplo.network.leastcost;

import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.stage.NetworkStage;
import teplo.network.model.NetworkModel;
import teplo.network.sizing.SizeDraft;

/** Prices trees for one project by one pass of least-cost sizing, with nothing solved. For one thread. */
public final class Quotes {
    private final Overrides catalogues;
    private @Nullable Pricing pricing;

    public Quotes(Overrides catalogues) {
        this.catalogues = catalogues;
    }

    /** The least {@code networkCost}; infinite if no sizes feed every building. Requests may differ only in their graphs. */
    public double of(NetworkStage.Request request) {
        SeriesChoices series = new SeriesChoices(request, catalogues);
        NetworkModel model = series.any();
        if (pricing == null) {
            pricing = new Pricing(request, model, catalogues);
        }
        return new Trees(SizeDraft.byRules(model), pricing.ladders(series), pricing, HeldFlows.winter(model))
                .roughCost();
    }
}
