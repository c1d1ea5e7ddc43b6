package teplo.network.optional;

import static java.util.Objects.requireNonNull;

import java.util.function.ToDoubleFunction;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Site;
import teplo.contracts.project.PriceItems;
import teplo.contracts.stage.ChoiceStage;
import teplo.contracts.stage.ChoiceStage.Customer;
import teplo.network.cost.Prices;

/** What each building earns over the years, less its fuel, its pumping, its substation and its share of the boilers. */
final class Gains {
    private final ChoiceStage.Request request;
    private final Prices prices;
    private final double marginPerMwh;
    private final ToDoubleFunction<Customer> heatingMwh;
    private final ToDoubleFunction<Customer> ventilationMwh;
    private final ToDoubleFunction<Customer> hotWaterMwh;
    private final ToDoubleFunction<Customer> boilers;

    Gains(ChoiceStage.Request request, Prices prices) {
        this.request = request;
        this.prices = prices;
        Costs costs = request.costs();
        Site site = request.site();
        marginPerMwh = requireNonNull(request.economics().heatPricePerMwh())
                - perMwh(costs.yearly().fuel() + costs.yearly().pumping());
        heatingMwh =
                shared(request.annual().heatingMwh(), one -> one.heatingKw() * meanShare(one, site.designOutdoorC()));
        ventilationMwh = shared(
                request.annual().ventilationMwh(),
                one -> one.ventilationKw() * meanShare(one, site.ventilationOutdoorC()));
        hotWaterMwh = shared(request.annual().hotWaterMwh(), Customer::hotWaterKw);
        boilers = shared(
                costs.items().stream()
                        .filter(item -> item.item().equals(PriceItems.BOILER))
                        .mapToDouble(Costs.Item::presentCost)
                        .sum(),
                Customer::loadKw);
    }

    /** The price of a MWh of heat at the sources. */
    double heatPerMwh() {
        return perMwh(request.costs().yearly().fuel());
    }

    /** Before its shares of the pipes. */
    double of(Customer building) {
        double heatMwh = heatingMwh.applyAsDouble(building)
                + ventilationMwh.applyAsDouble(building)
                + hotWaterMwh.applyAsDouble(building);
        return prices.span() * heatMwh * marginPerMwh
                - prices.weight(PriceItems.SUBSTATION) * prices.of(PriceItems.SUBSTATION, building.loadKw())
                - boilers.applyAsDouble(building);
    }

    private double perMwh(double yearly) {
        return request.costs().heatMwh() > 0 ? yearly / request.costs().heatMwh() : 0;
    }

    /** The season's mean load over the design load, which is less in a cool store than in a house. */
    private double meanShare(Customer building, double designC) {
        double meanC = requireNonNull(request.site().seasonMeanC());
        return building.indoorC() > meanC ? (building.indoorC() - meanC) / (building.indoorC() - designC) : 0;
    }

    private ToDoubleFunction<Customer> shared(double whole, ToDoubleFunction<Customer> weight) {
        double sum = request.buildings().stream().mapToDouble(weight).sum();
        return building -> sum > 0 ? whole * weight.applyAsDouble(building) / sum : 0;
    }
}
