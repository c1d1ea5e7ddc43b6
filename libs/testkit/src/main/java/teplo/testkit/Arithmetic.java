package teplo.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import teplo.contracts.calculation.Step;

/** Checks worked steps as an engineer would: by typing each one, as printed, into a calculator. */
public final class Arithmetic {
    private static final List<Function> FUNCTIONS = List.of(
            function("ln", 1, x -> Math.log(x[0])),
            function("acosh", 1, x -> Math.log(x[0] + Math.sqrt(x[0] * x[0] - 1))),
            function("min", 2, x -> Math.min(x[0], x[1])),
            function("max", 2, x -> Math.max(x[0], x[1])));

    private Arithmetic() {}

    /** The steps that do not evaluate to their result, or name no norm. */
    public static List<String> faults(List<Step> steps) {
        List<String> faults = new ArrayList<>();
        for (Step step : steps) {
            if (step.norm().isBlank()) {
                faults.add(step.name() + " names no norm or source");
            }
            String printed = step.substituted();
            Double result = step.result();
            if (printed == null || result == null) {
                continue;
            }
            try {
                double typed = new ExpressionBuilder(printed)
                        .functions(FUNCTIONS)
                        .build()
                        .evaluate();
                double largest = step.values().stream()
                        .mapToDouble(value -> Math.abs(value.value()))
                        .max()
                        .orElse(0);
                // Printed values are rounded, which a difference of near-equal ones magnifies.
                double slack = printed.contains(" - ")
                        ? 2e-5 * Math.min(Math.max(largest, step.unit().equals("%") ? 100 : 0), 1000)
                        : 1e-12;
                if (!(Math.abs(typed - result) <= 0.001 * Math.abs(result) + slack)) {
                    faults.add(step.name() + ": " + printed + " gives " + typed + ", not " + result);
                }
            } catch (RuntimeException e) {
                faults.add(step.name() + ": cannot evaluate " + printed + ": " + e.getMessage());
            }
        }
        return faults;
    }

    private static Function function(String name, int arguments, ToDoubleFunction<double[]> body) {
        return new Function(name, arguments) {
            @Override
            public double apply(double... values) {
                return body.applyAsDouble(values);
            }
        };
    }
}
