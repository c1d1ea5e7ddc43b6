package teplo.exchanger.balance;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** What a stream consists of: water, condensing steam, or any single-phase fluid of constant properties. */
public record Fluid(
        @Doc(value = "Fluid", help = "Steam is dry and saturated at its inlet temperature") @Default("water")
        Kind fluid,

        @Doc("Properties of another fluid") @Nullable Constants properties) {
    /** The fluids whose properties are built in. */
    public enum Kind {
        WATER,
        STEAM
    }

    /** Only those that a formula uses are required. */
    public record Constants(
            @Doc("Density") @Range(min = 0.01, max = 30_000) @Nullable
            Double densityKgM3,

            @Doc("Heat capacity") @Range(min = 10, max = 1e5) @Nullable
            Double heatCapacityJKgK,

            @Doc("Viscosity") @Range(min = 1e-7, max = 1e5) @Nullable
            Double viscosityPaS,

            @Doc("Conductivity") @Range(min = 1e-4, max = 1000) @Nullable
            Double conductivityWMK,

            @Doc("Volume expansion for each kelvin") @Range(min = 1e-9, max = 1) @Nullable
            Double expansionPerK) {}

    public Fluid {
        if (fluid == Kind.STEAM && properties != null) {
            throw Refusal.of("properties", Message.of("heat-balance.properties-of-steam"));
        }
    }

    /** The fluid of the stream that stands at {@code path} in the input. */
    public Substance at(String path) {
        return new Substance(path, fluid == Kind.STEAM, properties);
    }
}
