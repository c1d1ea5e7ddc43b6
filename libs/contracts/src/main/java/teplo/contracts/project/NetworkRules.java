package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The user's figures for the pressure diagram, the pumps and buried pipe. */
public record NetworkRules(
        @Doc(value = "Pressure that pipes and valves bear", help = "1600 kPa, or 2500 with a warning")
        @Range(above = 0, max = 2500)
        @Nullable
        Double pipeRatingKpa,

        @Doc(value = "Temperature that plastic pipes bear", help = "80 °C, or 95 with a warning")
        @Range(above = 0, max = 200)
        @Nullable
        Double plasticRatingC,

        @Doc(value = "Pressure that plastic pipes bear", help = "That of PE-X, by the wall and the temperature")
        @Range(above = 0, max = 2500)
        @Nullable
        Double plasticRatingKpa,

        @Doc(value = "Pressure that the taps of an open system bear", help = "600 kPa")
        @Range(above = 0, max = 2500)
        @Nullable
        Double tapRatingKpa,

        @Doc("Margin against boiling") @Default("50") @Range(min = 0, max = 1000)
        double boilingMarginKpa,

        @Doc("Least pressure anywhere") @Default("50") @Range(min = 0, max = 1000)
        double leastPressureKpa,

        @Doc("Water above the top of a building") @Default("5") @Range(min = 0, max = 100)
        double fillMarginM,

        @Doc("Margin under the radiators' rating") @Default("100") @Range(min = 0, max = 1000)
        double radiatorMarginKpa,

        @Doc("Suction head that the pumps need") @Default("5") @Range(min = 0, max = 100)
        double pumpNpshM,

        @Doc("Pressure loss in the source's plant") @Default("150") @Range(min = 0, max = 1000)
        double plantLossKpa,

        @Doc("Efficiency of the pumps") @Default("0.75") @Range(min = 0.1, max = 1)
        double pumpEfficiency,

        @Doc("Least bore of an orifice") @Default("3") @Range(min = 1, max = 20)
        double minOrificeMm,

        @Doc(value = "Temperature at which buried pipe is laid", help = "10 °C; higher if it is preheated")
        @Range(min = -30, max = 150)
        @Nullable
        Double installationC,

        @Doc(value = "Axial stress allowed in buried pipe", help = "190 MPa; up to 300 for cold laying")
        @Range(min = 50, max = 300)
        @Nullable
        Double allowedAxialMpa,

        @Doc(
                value = "Most differential that sizing may count on",
                help = "900 kPa; a source's own differential goes before it")
        @Range(above = 0, max = 2500)
        @Nullable
        Double maxDifferentialKpa) {
    /** With no more than this, a network stays within 1.6 MPa. */
    private static final double USUAL_MOST_KPA = 900;

    public double mostDifferentialKpa() {
        return maxDifferentialKpa == null ? USUAL_MOST_KPA : maxDifferentialKpa;
    }
}
