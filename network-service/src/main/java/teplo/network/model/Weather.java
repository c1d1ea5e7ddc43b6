package teplo.network.model;

import java.util.Objects;
import teplo.contracts.design.Site;

/** What surrounds the pipes that give no {@code ambientC} or {@code windMS} of their own. */
public record Weather(double outdoorC, double groundC, double windMS) {
    public static Weather design(Site site) {
        return new Weather(site.designOutdoorC(), site.groundC(), site.windMS());
    }

    /** The season's mean, to which the norms of loss refer. */
    static Weather mean(Site site) {
        return new Weather(Objects.requireNonNullElse(site.seasonMeanC(), 0.0), site.groundC(), site.windMS());
    }
}
