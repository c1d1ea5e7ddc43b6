package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;

/** The site's weather: a city's, with any figure given here in its place. */
public record Climate(
        @Doc("City") @Key("climate") @Nullable String city,

        @Doc("Design outdoor temperature") @Range(min = -70, below = 8) @Nullable
        Double designOutdoorC,

        @Doc("Outdoor temperature for ventilation") @Range(min = -70, below = 8) @Nullable
        Double ventilationOutdoorC,

        @Doc("Mean temperature of the heating season") @Range(min = -70, below = 8) @Nullable
        Double seasonMeanC,

        @Doc("Length of the heating season") @Range(above = 0, max = 365) @Nullable
        Double seasonDays,

        @Doc("Mean wind speed of the season") @Range(min = 0, max = 60) @Nullable
        Double windMS,

        @Doc("Ground temperature at pipe depth") @Range(min = -30, max = 30) @Nullable
        Double groundC) {}
