package teplo.network.year;

import teplo.contracts.stage.SeasonCurve;

/** All by which one hour differs from another. The colder comes first. */
record Moment(double outdoorC, double hotWaterFactor) implements Comparable<Moment> {
    Moment {
        // Adding zero makes -0.0 equal to 0.0.
        outdoorC += 0.0;
        hotWaterFactor += 0.0;
    }

    boolean summer() {
        return outdoorC > SeasonCurve.END_C;
    }

    @Override
    public int compareTo(Moment other) {
        int byWeather = Double.compare(outdoorC, other.outdoorC);
        return byWeather != 0 ? byWeather : Double.compare(hotWaterFactor, other.hotWaterFactor);
    }
}
