package teplo.contracts.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Check;
import teplo.contracts.design.Material;
import teplo.contracts.design.Severity;
import teplo.contracts.design.Worked;
import teplo.contracts.input.Text;

/** What a stage adds to the design's checks, assumptions, bill of materials and worked steps. */
public record Findings(List<Failed> failed, List<String> assumptions, List<Material> materials, List<Worked> worked) {
    /** A failed check, and how badly its worst subject fails, in any unit that the rule keeps to. */
    public record Failed(Check check, double shortfall) {}

    /** A rule, with what to do when it fails. */
    public record Rule(String name, Severity severity, String remedy) {
        public static Rule error(String name, String remedy) {
            return new Rule(name, Severity.ERROR, remedy);
        }

        public static Rule warning(String name, String remedy) {
            return new Rule(name, Severity.WARNING, remedy);
        }
    }

    /** Gathers findings: one check a rule, each assumption once, equal items added up. */
    public static final class Builder {
        private final Map<List<Object>, Tally> checks = new LinkedHashMap<>();
        private final Set<String> assumptions = new LinkedHashSet<>();
        private final Map<Line, Double> materials = new LinkedHashMap<>();
        private final List<Worked> worked = new ArrayList<>();

        private record Line(String group, String item, String unit) {}

        private static final class Tally {
            private final Set<String> subjects = new LinkedHashSet<>();
            private Failed worst;

            Tally(Failed first) {
                worst = first;
            }
        }

        /** Fails a rule at one place. The message names the place and its figures; that of the worst one is kept. */
        public Builder fail(Rule rule, String subject, double shortfall, Supplier<String> message) {
            Tally tally = checks.get(List.of(rule.name(), rule.severity()));
            if (tally != null && shortfall <= tally.worst.shortfall()) {
                tally.subjects.add(subject);
                return this;
            }
            return fail(new Failed(
                    new Check(rule.name(), rule.severity(), List.of(subject), message.get(), rule.remedy()),
                    shortfall));
        }

        private Builder fail(Failed failed) {
            Check check = failed.check();
            Tally tally = checks.computeIfAbsent(List.of(check.rule(), check.severity()), unused -> new Tally(failed));
            tally.subjects.addAll(check.subjects());
            if (failed.shortfall() > tally.worst.shortfall()) {
                tally.worst = failed;
            }
            return this;
        }

        /** Lists a default or an unconfirmed figure that shaped the design; see {@link Text#fill}. */
        public Builder assume(String text, Object... values) {
            assumptions.add(values.length == 0 ? text : Text.fill(text, values));
            return this;
        }

        public Builder material(String group, String item, double quantity, String unit) {
            materials.merge(new Line(group, item, unit), quantity, Double::sum);
            return this;
        }

        /** Takes a sheet's assumptions and, if it explains, its steps. Its warnings are the caller's to judge. */
        public Builder take(Worksheet sheet, Worked.Kind kind, String id, String title) {
            assumptions.addAll(sheet.assumptions());
            if (sheet.explains()) {
                worked.add(new Worked(kind, id, title, sheet.steps()));
            }
            return this;
        }

        public Builder add(Findings other) {
            other.failed().forEach(this::fail);
            assumptions.addAll(other.assumptions());
            other.materials().forEach(line -> material(line.group(), line.item(), line.quantity(), line.unit()));
            worked.addAll(other.worked());
            return this;
        }

        public Findings build() {
            List<Failed> failed = checks.values().stream().map(Builder::merged).toList();
            List<Material> bill = new ArrayList<>();
            materials.forEach(
                    (line, quantity) -> bill.add(new Material(line.group(), line.item(), quantity, line.unit())));
            return new Findings(failed, List.copyOf(assumptions), List.copyOf(bill), List.copyOf(worked));
        }

        private static Failed merged(Tally tally) {
            Check worst = tally.worst.check();
            Set<String> worstFirst = new LinkedHashSet<>(worst.subjects().subList(0, 1));
            worstFirst.addAll(tally.subjects);
            return new Failed(
                    new Check(worst.rule(), worst.severity(), List.copyOf(worstFirst), worst.message(), worst.remedy()),
                    tally.worst.shortfall());
        }
    }
}
