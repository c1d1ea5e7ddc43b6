package teplo.exchanger.plate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.exchanger.plate.PlateTables.Frame;
import teplo.exchanger.plate.PlateTables.Limits;
import teplo.text.Message;

/**
 * A plate from which packs can be built: one with a whole geometry and a friction law.
 *
 * @param laminar the turbulent law again, if the plate has no other
 */
record Plate(
        String name,
        double areaM2,
        double diameterM,
        double sectionM2,
        double lengthM,
        Law turbulent,
        Law laminar,
        double laminarBelowReynolds,
        Limits limits,
        List<Frame> frames) {

    /** The most channels in a pass that a search tries. */
    static final int MOST_CHANNELS = 200;

    private static final Function<Worksheet, Map<String, Laws>> LAWS = PlateTables.CHANNELS.derive(Plate::laws);
    private static final Function<Worksheet, Map<String, List<Frame>>> FRAMES =
            PlateTables.FRAMES.derive(rows -> rows.stream().collect(Collectors.groupingBy(row -> folded(row.plate()))));

    private record Laws(Law turbulent, Law laminar, double laminarBelowReynolds) {}

    /**
     * A correlation, with how its film and its drop fall as one flow is split over more channels. Both are powers of the
     * velocity, so a search reads them from these tables and raises nothing to a power.
     */
    static final class Law {
        private final Correlation correlation;
        private final Correlation.Friction friction;
        private final double[] film = new double[MOST_CHANNELS + 1];
        private final double[] drop = new double[MOST_CHANNELS + 1];

        private Law(Correlation correlation, Correlation.Friction friction) {
            this.correlation = correlation;
            this.friction = friction;
            Arrays.setAll(film, this::filmPower);
            Arrays.setAll(drop, this::dropPower);
        }

        Correlation correlation() {
            return correlation;
        }

        Correlation.Friction friction() {
            return friction;
        }

        /** The film's resistance in so many channels over that in one. */
        double filmResistanceRatio(int channels) {
            return channels <= MOST_CHANNELS ? film[channels] : filmPower(channels);
        }

        /** The drop of a pass of so many channels over that of one. */
        double dropRatio(int channels) {
            return channels <= MOST_CHANNELS ? drop[channels] : dropPower(channels);
        }

        private double filmPower(int channels) {
            return Math.pow(channels, correlation.nuRePower());
        }

        private double dropPower(int channels) {
            return Math.pow(channels, friction.power() - 2);
        }
    }

    /** The plate of this name; refuses {@code plate} if there is none, or if no pack can be worked out from it. */
    static Plate named(String name, Worksheet sheet) {
        Map<String, Laws> known = LAWS.apply(sheet);
        Laws laws = known.get(folded(name));
        if (laws == null) {
            PlateTables.CHANNELS.require(sheet, "plate", name);
            throw Refusal.of(
                    "plate",
                    Message.of("plate.not-buildable").name("plate", name).names("buildable", known.keySet()));
        }
        Correlation row = laws.turbulent.correlation;
        return new Plate(
                row.plate(),
                requireNonNull(row.plateAreaM2()),
                requireNonNull(row.equivalentDiameterM()),
                requireNonNull(row.channelSectionM2()),
                requireNonNull(row.channelLengthM()),
                laws.turbulent,
                laws.laminar,
                laws.laminarBelowReynolds,
                PlateTables.UNITS.find(sheet, name).orElseGet(() -> Limits.none(row.plate())),
                FRAMES.apply(sheet).getOrDefault(folded(name), List.of()));
    }

    Law law(double reynolds) {
        return reynolds < laminarBelowReynolds ? laminar : turbulent;
    }

    /** The area of one unit; its two end plates transfer nothing. */
    double unitAreaM2(int channels, int passes) {
        return (2.0 * channels * passes - 1) * areaM2;
    }

    /** Whether a unit of this area can be built, rounding errors aside. */
    boolean holds(double unitAreaM2) {
        return unitAreaM2 <= limits.maxAreaM2() * (1 + 1e-12);
    }

    private static Map<String, Laws> laws(List<Correlation> rows) {
        Map<String, Laws> laws = new LinkedHashMap<>();
        for (Correlation row : rows) {
            Correlation.Friction friction = row.friction();
            boolean whole = row.plateAreaM2() != null
                    && row.equivalentDiameterM() != null
                    && row.channelSectionM2() != null
                    && row.channelLengthM() != null;
            if (row.regime() == Regime.TURBULENT && whole && friction != null) {
                Law law = new Law(row, friction);
                laws.put(folded(row.plate()), new Laws(law, law, 0));
            }
        }
        for (Correlation row : rows) {
            Correlation.Friction friction = row.friction();
            if (row.regime() == Regime.LAMINAR && friction != null) {
                laws.computeIfPresent(
                        folded(row.plate()),
                        (name, both) ->
                                new Laws(both.turbulent, new Law(row, friction), PlateChannel.laminarBelow(row)));
            }
        }
        return laws;
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
