package teplo.contracts.project;

import static teplo.text.Quantity.TIME_MINUTES;

import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** Works showers, which all run at once at the end of a shift. */
public record Showers(
        @Doc("Shower heads") @Range(min = 1, max = 100_000) int heads,

        @Doc("Shifts a day") @Default("1") @Range(min = 1, max = 24)
        int shifts,

        @Doc("Running time after a shift") @Default("45") @Range(above = 0, max = 1440)
        double minutes) {
    public Showers {
        if (shifts * minutes > 1440) {
            throw Refusal.of(
                    "minutes",
                    Message.of("project.showers-exceed-day")
                            .count("shifts", shifts)
                            .quantity("time", TIME_MINUTES, minutes));
        }
    }
}
