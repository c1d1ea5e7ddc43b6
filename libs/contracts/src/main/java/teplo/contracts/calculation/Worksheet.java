package teplo.contracts.calculation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;
import teplo.text.Text;

/**
 * What a calculation writes on as it goes: steps, warnings, and the unconfirmed figures that it rests on. It also
 * carries the user's changes to the catalogues.
 *
 * <pre>{@code
 * double velocityMS = sheet.step("Velocity", "v = G / (rho * A)")
 *         .with("G", flowKgS, "kg/s").with("rho", density, "kg/m³").with("A", areaM2, "m²")
 *         .is(flowKgS / (density * areaM2), "m/s");
 * }</pre>
 *
 * <p>On a quiet sheet that allocates nothing. Guard with {@link #explains()} any text that is put together for a step.
 */
public final class Worksheet {
    private static final Pattern SYMBOL = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");
    private static final int DIGITS = 6;
    private static final Entry IGNORED = new Entry(null, "", "", false);

    private final Overrides overrides;
    private final boolean explains;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Set<Message> assumptions = new LinkedHashSet<>();
    private String section = "";
    private @Nullable Message sectionText;
    private String norm = "";

    public Worksheet(Overrides overrides, boolean explains) {
        this.overrides = overrides;
        this.explains = explains;
    }

    /** A sheet with the shipped catalogues that records no steps. */
    public static Worksheet quiet() {
        return new Worksheet(Overrides.NONE, false);
    }

    /** A quiet sheet with the same catalogues, for trials whose steps and warnings must not reach the user. */
    public Worksheet scratch() {
        return new Worksheet(overrides, false);
    }

    public Overrides overrides() {
        return overrides;
    }

    public boolean explains() {
        return explains;
    }

    /** Heads the steps that follow, and names the norm or book that they follow unless they name their own. */
    public void section(String title, String source) {
        section = title;
        sectionText = null;
        norm = source;
    }

    /** As {@link #section(String, String)}, for a heading that holds a figure or a name. */
    public void section(Message title, String source) {
        if (explains) {
            section(title.english(), source);
            sectionText = title;
        }
    }

    /**
     * Starts a step that a calculator can check. The formula is {@code symbol = expression}, with {@code + - * / ^},
     * {@code pi} and {@code sqrt ln log10 exp abs ceil floor min max sin cos tan tanh acosh}; the tests evaluate it.
     */
    public Entry step(String name, String formula) {
        return explains ? new Entry(this, name, formula, true) : IGNORED;
    }

    /** Starts a step whose result is looked up, chosen or solved for, as {@code how} says. */
    public Entry found(String name, String how) {
        return explains ? new Entry(this, name, how, false) : IGNORED;
    }

    /** Records a step with no number, such as a choice. */
    public void note(String name, Message text) {
        if (explains) {
            steps.add(new Step(section, name, text.english(), null, List.of(), null, "", norm, text, sectionText));
        }
    }

    /** Warns of something in this result. */
    public void warn(Message text) {
        warnings.add(text);
    }

    /**
     * Says that the result rests on an unconfirmed figure: a warning in a single calculation, an assumption in a design.
     * Keep one building's numbers out of it, so that a district lists it once.
     */
    public void assume(Message text) {
        assumptions.add(text);
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Message> warnings() {
        return Message.distinct(warnings);
    }

    public List<Message> assumptions() {
        return List.copyOf(assumptions);
    }

    /** A step being written; {@link #is} ends it. */
    public static final class Entry {
        private final @Nullable Worksheet sheet;
        private final String name;
        private final String formula;
        private final boolean arithmetic;
        private final List<Step.Value> values = new ArrayList<>();
        private @Nullable String norm;

        private Entry(@Nullable Worksheet sheet, String name, String formula, boolean arithmetic) {
            this.sheet = sheet;
            this.name = name;
            this.formula = formula;
            this.arithmetic = arithmetic;
        }

        public Entry with(String symbol, double value, String unit) {
            if (sheet != null) {
                values.add(new Step.Value(symbol, value, unit));
            }
            return this;
        }

        public Entry with(String symbol, double value) {
            return with(symbol, value, "");
        }

        public Entry norm(String source) {
            if (sheet != null) {
                norm = source;
            }
            return this;
        }

        /** Records the step and hands its result back. */
        public double is(double result, String unit) {
            if (sheet != null) {
                String source = norm == null ? sheet.norm : norm;
                String substituted = arithmetic ? substituted() : null;
                sheet.steps.add(new Step(
                        sheet.section,
                        name,
                        formula,
                        substituted,
                        List.copyOf(values),
                        result,
                        unit,
                        source,
                        null,
                        sheet.sectionText));
            }
            return result;
        }

        public double is(double result) {
            return is(result, "");
        }

        private String substituted() {
            String expression = formula.substring(formula.indexOf('=') + 1).strip();
            return SYMBOL.matcher(expression)
                    .replaceAll(symbol -> values.stream()
                            .filter(value -> value.symbol().equals(symbol.group()))
                            .map(value -> shown(value.value()))
                            .findFirst()
                            .orElse(symbol.group()));
        }

        private static String shown(double value) {
            return value < 0 ? "(" + Text.number(value, DIGITS) + ")" : Text.number(value, DIGITS);
        }
    }
}
