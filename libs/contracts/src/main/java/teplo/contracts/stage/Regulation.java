package teplo.contracts.stage;

import teplo.contracts.design.Site;

/** A design's temperature schedule in any weather: with its floor, colder than the design, and in summer. */
public record Regulation(Site site, StudyBasis.Schedule schedule) {
    /**
     * The schedule in one hour.
     *
     * @param hotWaterShare of the mean hot-water load, with summer's warmer cold water counted
     * @param supplyC with its floor
     * @param returnC without a floor; in summer, that of the tap-water heaters
     * @param relativeFlow of the heating; under 1 only on the corrected schedule of an open system
     */
    public record Setting(
            Site site,
            double outdoorC,
            double hotWaterShare,
            double supplyC,
            double returnC,
            double relativeLoad,
            double relativeFlow) {
        public boolean summer() {
            return outdoorC > SeasonCurve.END_C;
        }

        /** The share of a design load that rooms at this temperature need, if it is rated for {@code ratedC} outdoors. */
        double loadShare(double indoorC, double ratedC) {
            if (summer()) {
                return 0;
            }
            if (indoorC <= ratedC) {
                return outdoorC <= ratedC ? 1 : 0;
            }
            return Math.max(0, (indoorC - outdoorC) / (indoorC - ratedC));
        }
    }

    public static Regulation of(Site site, StudyBasis.Schedule schedule) {
        return new Regulation(site, schedule);
    }

    /** A schedule with no floor has no summer of its own, and stays as the season ends. */
    public Setting at(double outdoorC, double hotWaterFactor) {
        if (outdoorC <= site.designOutdoorC()) {
            return new Setting(site, outdoorC, hotWaterFactor, site.supplyC(), site.returnC(), 1, 1);
        }
        Double floorC = schedule.floorC();
        if (outdoorC > SeasonCurve.END_C) {
            double supplyC = floorC != null ? floorC : at(SeasonCurve.END_C, 0).supplyC;
            return new Setting(
                    site,
                    outdoorC,
                    SeasonCurve.SUMMER_SHARE * hotWaterFactor,
                    supplyC,
                    BuildingModel.heaterReturnC(supplyC),
                    0,
                    1);
        }
        HeatingCurve curve = new HeatingCurve(site.indoorC(), site.supplyC(), site.returnC(), site.radiatorSupplyC());
        double load = (site.indoorC() - outdoorC) / (site.indoorC() - site.designOutdoorC());
        double flow = curve.flowBesideTaps(load, site.hotWaterC(), drawPerK());
        double freeC = curve.supplyC(load, flow);
        return new Setting(
                site,
                outdoorC,
                hotWaterFactor,
                floorC == null ? freeC : Math.max(floorC, freeC),
                curve.returnC(load, flow),
                load,
                flow);
    }

    private double drawPerK() {
        return schedule.balanceRatio() == 0 ? 0 : schedule.balanceRatio() / (site.hotWaterC() - site.coldWaterC());
    }
}
