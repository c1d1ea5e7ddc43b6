package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Modal;
import teplo.contracts.binding.Unused;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** One consumer of heat. */
public record Building(
        @Doc("Id") String id,
        @Doc("Name") @Nullable String name,
        @Doc("Node") @Nullable String node,

        @Doc("Height") @Range(above = 0, max = 600) @Nullable
        Double heightM,

        @Doc("Storeys") @Range(min = 1, max = 200) @Nullable Integer storeys,
        @Inline Place place,
        @Inline BuildingUse loads,
        @Inline BuildingWater water,
        @Inline BuildingPlant plant,
        @Inline BuildingOperation operation)
        implements Modal {
    @Override
    public void listUnused(Unused unused) {
        unused.when(
                        water.consumers() != null && !water.consumers().isEmpty(),
                        Unused.beside("consumers"),
                        "occupants",
                        "hotWaterDailyL")
                .when(
                        water.risers() != null && !water.risers().isEmpty(),
                        Unused.beside("risers"),
                        "hotWaterLossPercent");
    }
}
