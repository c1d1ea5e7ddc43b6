package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Modal;
import teplo.contracts.binding.Unused;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.text.Message;

/** A heat source. In a project with no network it needs no node. */
public record Source(
        @Doc("Id") String id,
        @Doc("Name") @Nullable String name,
        @Doc("Node") @Nullable String node,
        @Inline Place place,

        @Doc("Return pressure to hold") @Range(min = 0, max = 2500) @Nullable
        Double returnPressureKpa,

        @Doc("Differential pressure to hold") @Range(above = 0, max = 2500) @Nullable
        Double differentialKpa,

        @Doc("Flow that it feeds, beside other sources") @Range(min = 0) @Nullable
        Double flowKgS,

        @Doc("Share of the flow that it feeds") @Range(min = 0, max = 100) @Nullable
        Double sharePercent,

        @Doc(value = "Supply temperature that it holds", help = "The regime's, if left out")
        @Range(min = 20, max = 200)
        @Nullable
        Double supplyC,

        @Doc("Boilers") @Default("{}") BoilerChoices boilers,
        @Doc("Fuel") @Default("{}") FuelChoice fuel,

        @Doc(
                value = "Efficiency on the fuel's lower heating value",
                help = "The catalogue's: 0.92 for natural gas. For a heat pump, its COP")
        @Range(min = 0.1, max = 20)
        @Nullable
        Double fuelEfficiency,

        @Inline SourceOperation operation,
        @Inline FuelTariff tariff)
        implements Modal {
    /** What it supplies when the schedule asks for so much: its own temperature, or the schedule's up to its cap. */
    public double suppliedC(double scheduleC) {
        Double mostC = operation.maxSupplyC();
        return supplyC != null ? supplyC : mostC != null ? Math.min(mostC, scheduleC) : scheduleC;
    }

    @Override
    public void listUnused(Unused unused) {
        unused.when(supplyC != null, Unused.beside("supplyC"), "maxSupplyC")
                .when(
                        operation.control() == SourceControl.CURVE,
                        Message.of("operation.unused.on-curve"),
                        "differentialKpa");
    }
}
