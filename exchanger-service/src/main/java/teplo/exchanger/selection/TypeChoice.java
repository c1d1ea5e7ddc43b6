package teplo.exchanger.selection;

import static teplo.text.Quantity.TRANSFER_W_M2_K;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.selection.TypeInput.Fluids;
import teplo.exchanger.selection.TypeTables.Coefficients;
import teplo.exchanger.selection.TypeTables.Limits;
import teplo.physics.MeanDifference;
import teplo.text.Language;
import teplo.text.Message;

/** Screens the types of exchanger against a duty, and ranks those that remain from the simplest and cheapest. */
public final class TypeChoice {
    public static final Calculation<TypeInput> CALCULATION = new Calculation<>(
            "exchanger-type",
            "Choice of exchanger type",
            "Which constructions suit the fluids, pressures, temperatures, fouling and size, in order of simplicity,"
                    + " and why the others do not.",
            TypeInput.class,
            TypeChoice::choose);

    private static final String PLATE = "plate";
    private static final double MOST_ANNULUS_MPA = 10;
    private static final double LISTED_PLATE_MIN_WM2K = 350;
    private static final double LISTED_PLATE_MAX_WM2K = 1200;

    /**
     * The types that suit, best first.
     *
     * @param rejected for each other type, the first test that it fails
     */
    public record Result(int suitableCount, List<Suitable> ranking, Map<String, Ground> rejected) {}

    /** A type that passes every test, with a first guess of its area. */
    public record Suitable(
            String type,
            double minCoefficientWM2K,
            double maxCoefficientWM2K,
            double areaM2,
            List<String> reasons,
            List<Message> reasonTexts) {}

    /** The tests, in the order in which they are made. */
    public enum Ground {
        SERVICE,
        OPEN,
        PRESSURE,
        TEMPERATURE,
        EXPANSION,
        CLEANING,
        LEAKAGE,
        AREA
    }

    private TypeChoice() {}

    public static Result choose(TypeInput in, Worksheet sheet) {
        sheet.section("Screening", "Limits of GOST 9929, 9930 and 15518; usual overall coefficients");
        double meanK = sheet.found("Mean difference", "logarithmic, in counterflow")
                .is(
                        MeanDifference.logMeanK(
                                in.hot().inletC() - in.cold().leavesC(),
                                in.hot().leavesC() - in.cold().inletC()),
                        "K");
        List<Suitable> ranking = new ArrayList<>();
        List<Suitable> behind = new ArrayList<>();
        Map<String, Ground> rejected = new LinkedHashMap<>();
        for (Limits type : TypeTables.TYPES.rows(sheet)) {
            if (type.batch() != in.batch()) {
                continue;
            }
            Coefficients range = coefficients(type, in.service(), sheet);
            Ground ground = range == null ? Ground.SERVICE : firstFailure(type, in);
            if (range != null && ground == null) {
                double areaM2 = areaM2(in, type, range, meanK, sheet);
                if (type.type().equals(PLATE)) {
                    sheet.warn(Message.of("exchanger-type.plate-coefficients-low")
                            .quantity("least", TRANSFER_W_M2_K, LISTED_PLATE_MIN_WM2K)
                            .quantity("most", TRANSFER_W_M2_K, LISTED_PLATE_MAX_WM2K));
                }
                if (exceeds(areaM2, type.maxAreaM2()) || (type.minAreaM2() != null && areaM2 < type.minAreaM2())) {
                    ground = Ground.AREA;
                } else {
                    List<Message> reasons = new ArrayList<>(Merits.of(type.type()));
                    Optional<Message> handicap = handicap(type, in);
                    handicap.ifPresent(reasons::add);
                    (handicap.isPresent() ? behind : ranking)
                            .add(new Suitable(
                                    type.type(),
                                    range.minWM2K(),
                                    range.maxWM2K(),
                                    areaM2,
                                    Language.ENGLISH.render(reasons),
                                    reasons));
                }
            }
            if (ground != null) {
                rejected.put(type.type(), ground);
                sheet.note(
                        "Rejected",
                        Message.of("exchanger-type.rejected")
                                .name("type", type.type())
                                .term("test", ground));
            }
        }
        ranking.addAll(behind);
        sheet.found("Suitable types", "those that pass every test").is(ranking.size());
        return new Result(ranking.size(), ranking, rejected);
    }

    private static @Nullable Coefficients coefficients(Limits type, Fluids service, Worksheet sheet) {
        if (type.type().equals("sectional") && service != Fluids.LIQUID_LIQUID) {
            return null;
        }
        return TypeTables.COEFFICIENTS.rows(sheet).stream()
                .filter(row -> row.family().equals(type.family()) && row.service() == service)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Ground firstFailure(Limits type, TypeInput in) {
        if (type.type().equals("irrigation") && !in.openAllowed()) {
            return Ground.OPEN;
        }
        double higherMpa = Math.max(in.hot().pressureMpa(), in.cold().pressureMpa());
        double lowerMpa = Math.min(in.hot().pressureMpa(), in.cold().pressureMpa());
        if (exceeds(higherMpa, type.maxPressureMpa())
                || (type.type().equals("double-pipe") && lowerMpa > MOST_ANNULUS_MPA)) {
            return Ground.PRESSURE;
        }
        if (exceeds(in.hot().inletC(), type.maxC())
                || (type.minC() != null && in.cold().inletC() < type.minC())) {
            return Ground.TEMPERATURE;
        }
        if (exceeds(in.hot().inletC() - in.cold().inletC(), type.maxInletDifferenceK())) {
            return Ground.EXPANSION;
        }
        if (in.foulingStreams() > type.cleanableSides()) {
            return Ground.CLEANING;
        }
        return in.leakTight() && type.innerJoints() ? Ground.LEAKAGE : null;
    }

    /** The limits are inclusive, also for a difference that is off by a rounding error. */
    private static boolean exceeds(double value, @Nullable Double limit) {
        return limit != null && value > limit + 1e-9;
    }

    private static double areaM2(TypeInput in, Limits type, Coefficients range, double meanK, Worksheet sheet) {
        if (in.areaM2() != null) {
            return in.areaM2();
        }
        double dutyKw = Objects.requireNonNull(in.dutyKw());
        return sheet.step("Area as " + type.type(), "A = 1000 * Q / (sqrt(kmin * kmax) * dt)")
                .with("Q", dutyKw, "kW")
                .with("kmin", range.minWM2K(), "W/(m²·K)")
                .with("kmax", range.maxWM2K(), "W/(m²·K)")
                .with("dt", meanK, "K")
                .is(1000 * dutyKw / (Math.sqrt(range.minWM2K() * range.maxWM2K()) * meanK), "m²");
    }

    private static Optional<Message> handicap(Limits type, TypeInput in) {
        if (type.type().equals(PLATE) && in.foulingStreams() > 0) {
            return Optional.of(Message.of("exchanger-type.lower.clogs"));
        }
        return type.multiPass() && in.cold().leavesC() > in.hot().leavesC()
                ? Optional.of(Message.of("exchanger-type.lower.outlets-cross"))
                : Optional.empty();
    }
}
