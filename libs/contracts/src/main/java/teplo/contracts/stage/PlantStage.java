package teplo.contracts.stage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Device;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.Season;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Source;

/** Boilers, equipment and fuel for each source. */
public final class PlantStage {
    public static final Stage<Request, Answer> STAGE =
            new Stage<>("plant", Stage.EXCHANGER_SERVICE, Request.class, Answer.class);

    private PlantStage() {}

    /**
     * A source's part of the loads and of the network's loss; together they are its heat in the winter state, if every
     * building gets its load.
     *
     * @param peakKw its share, by flow, of the buildings' loads at the hot-water peak
     * @param bearableKpa the pressure at the source under which the weakest pipe reaches its rating, at standstill; with
     *     no network, what the radiators bear
     * @param circuit absent with no network
     */
    public record Duty(
            double heatingKw,
            double ventilationKw,
            double hotWaterKw,
            double lossKw,
            double peakKw,
            double bearableKpa,
            @Nullable Circuit circuit) {}

    /**
     * The connected part of a network that a source feeds.
     *
     * @param outletKpa the highest at the outlet of the source's pumps
     * @param heldKpa the highest in the source's return, running or at standstill
     */
    public record Circuit(double volumeM3, double outletKpa, double heldKpa) {}

    /** For each source, in order, its duty and its state so far. */
    public record Request(
            Site site,
            @Nullable JsonNode catalogues,
            List<Source> sources,
            List<Duty> duties,
            List<SourceDesign> states)
            implements Stage.WithCatalogues {}

    /**
     * What stands at a source. The season is worked out beside this stage, so the year's fuel comes as a rate.
     *
     * @param boilers absent for a source with no duty, as is their line of the bill
     * @param fuelPerMwh what this source burns for each MWh that all the sources give in a year
     */
    public record Plant(
            @Nullable Boilers boilers,
            @Nullable Article boilerArticle,
            List<Device> equipment,
            Fuel fuel,
            double fuelPerMwh) {
        public SourceDesign at(SourceDesign source, Season.@Nullable Annual annual) {
            return source.with(boilers, equipment, annual == null ? fuel : fuel.with(fuelPerMwh * annual.totalMwh()));
        }
    }

    /** One plant for each source, in order. */
    public record Answer(List<Plant> plants, Findings findings) {}
}
