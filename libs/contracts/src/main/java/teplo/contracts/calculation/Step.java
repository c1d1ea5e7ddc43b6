package teplo.contracts.calculation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * One line of a worked solution.
 *
 * @param formula an equation, or in words how the result was looked up, chosen or solved for
 * @param substituted the equation's right side with the values put in; absent for a step in words
 * @param result absent for a remark
 * @param formulaText of a remark
 * @param sectionText of a heading that holds a figure or a name, and so is no label
 */
public record Step(
        String section,
        String name,
        String formula,
        @Nullable String substituted,
        List<Value> values,
        @Nullable Double result,
        String unit,
        String norm,
        @Nullable Message formulaText,
        @Nullable Message sectionText) {
    /** A quantity put into a step. */
    public record Value(String symbol, double value, String unit) {}
}
