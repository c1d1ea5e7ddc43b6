package teplo.text;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a figure in a message measures. Two quantities of one unit are apart where an office may show them differently,
 * as a pressure in kgf/cm² and a differential in metres of head. The name ends in the unit; see {@link Units}.
 */
public enum Quantity {
    TEMPERATURE_C,
    TEMPERATURE_DIFFERENCE_K,

    PRESSURE_KPA,
    PRESSURE_MPA,
    DIFFERENTIAL_KPA,
    DIFFERENTIAL_PA,
    HEAD_M,
    SPECIFIC_LOSS_PA_M,
    STRESS_MPA,
    FORCE_N,

    HEAT_KW,
    HEAT_W,
    HEAT_LOSS_W_M,
    HEAT_FLUX_W_M2,
    ENERGY_KWH,
    ENERGY_MWH,
    ENERGY_MJ,
    HEAT_DENSITY_MWH_M,
    EMISSION_KG_MWH,
    EMISSION_T_PER_YEAR,
    CONDUCTIVITY_W_M_K,
    TRANSFER_W_M2_K,

    FLOW_KG_S,
    FLOW_KG_H,
    FLOW_M3_H,
    FLOW_M3_S,
    FLOW_L_S,
    VELOCITY_M_S,
    MASS_VELOCITY_KG_M2_S,
    WETTING_RATE_KG_M_S,

    LENGTH_M,
    LENGTH_MM,
    AREA_M2,
    VOLUME_M3,
    VOLUME_L,
    MASS_KG,
    DENSITY_KG_M3,
    ANGLE_DEGREES,

    TIME_SECONDS,
    TIME_MINUTES,
    TIME_HOURS,
    TIME_DAYS,
    TIME_YEARS,
    SHARE_PERCENT;

    private final String field = Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));

    /** Its name in JSON, such as {@code flowKgS}. */
    public String field() {
        return field;
    }
}
