package teplo.contracts.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Check;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Material;
import teplo.contracts.design.Severity;
import teplo.contracts.design.Worked;
import teplo.text.Message;

/** What a stage adds to the design's checks, assumptions, bill of materials and worked steps, in no language. */
public record Findings(List<Failed> failed, List<Message> assumptions, List<Line> lines, List<Worked> worked) {
    /** A rule, with what to do when it fails. Rules of one name and severity make one check. */
    public record Rule(String name, Severity severity, Message remedy) {
        public static Rule error(String name, Message remedy) {
            return new Rule(name, Severity.ERROR, remedy);
        }

        public static Rule warning(String name, Message remedy) {
            return new Rule(name, Severity.WARNING, remedy);
        }
    }

    /** A rule that fails at one element, and how badly, in any unit that the rule keeps to. */
    public record Fault(Rule rule, ElementKind kind, String id, double shortfall, Message text) {
        private Check.Place place(Message usualRemedy) {
            Message own = rule.remedy.equals(usualRemedy) ? null : rule.remedy;
            return new Check.Place(kind, id, text.english(), text, own == null ? null : own.english(), own);
        }
    }

    /** The faults of one check, the worst first. */
    public record Failed(List<Fault> faults) {
        public Check check() {
            Fault worst = faults.get(0);
            Rule rule = worst.rule;
            return new Check(
                    rule.name,
                    rule.severity,
                    faults.stream().map(Fault::id).distinct().toList(),
                    worst.text.english(),
                    rule.remedy.english(),
                    worst.text,
                    rule.remedy,
                    faults.stream().map(fault -> fault.place(rule.remedy)).toList());
        }
    }

    /** So much of an article, and what it is called. */
    public record Line(Article article, Article.Naming naming, double quantity) {
        public Material material() {
            return article.line(naming, quantity);
        }
    }

    /** The errors first. */
    public List<Check> checks() {
        return failed.stream()
                .map(Failed::check)
                .sorted(Comparator.comparing(Check::severity))
                .toList();
    }

    public List<Material> materials() {
        return lines.stream().map(Line::material).toList();
    }

    /** Gathers findings: one check a rule, each assumption once, equal articles added up. */
    public static final class Builder {
        private final Map<List<Object>, Tally> checks = new LinkedHashMap<>();
        private final Set<Message> assumptions = new LinkedHashSet<>();
        private final Map<Article, Line> lines = new LinkedHashMap<>();
        private final List<Worked> worked = new ArrayList<>();

        /** For each element and remedy, its worst fault. Of two equally bad ones the first counts as worse. */
        private static final class Tally {
            private final Map<List<Object>, Fault> places = new LinkedHashMap<>();
            private Fault worst;

            Tally(Fault first) {
                worst = first;
            }

            void add(Fault fault) {
                places.merge(List.of(fault.kind, fault.id, fault.rule.remedy), fault, Tally::worse);
                worst = worse(worst, fault);
            }

            Failed failed() {
                return new Failed(
                        Stream.concat(Stream.of(worst), places.values().stream().filter(fault -> !fault.equals(worst)))
                                .toList());
            }

            private static Fault worse(Fault first, Fault second) {
                return second.shortfall > first.shortfall ? second : first;
            }
        }

        /** Fails a rule at one element. The message names the element and its figures. */
        public Builder fail(Rule rule, ElementKind kind, String id, double shortfall, Message text) {
            // A shortfall only ranks the faults, and must travel as a finite number.
            double finite =
                    Double.isNaN(shortfall) ? 0 : Math.max(-Double.MAX_VALUE, Math.min(shortfall, Double.MAX_VALUE));
            add(new Fault(rule, kind, id, finite, text));
            return this;
        }

        /** Lists a default or an unconfirmed figure that shaped the design. */
        public Builder assume(Message text) {
            assumptions.add(text);
            return this;
        }

        /** Adds an article of which only the name is known. */
        public Builder material(Article article, Message item, double quantity) {
            return material(article, new Article.Naming(item, null, null, null), quantity);
        }

        /** Adds to the bill, in the unit of the article's kind. */
        public Builder material(Article article, Article.Naming naming, double quantity) {
            lines.merge(
                    article,
                    new Line(article, naming, quantity),
                    (sum, more) -> new Line(article, sum.naming, sum.quantity + more.quantity));
            return this;
        }

        /** Takes a sheet's assumptions and, if it explains, its steps. Its warnings are the caller's to judge. */
        public Builder take(Worksheet sheet, Worked.Kind kind, String id, Message title) {
            assumptions.addAll(sheet.assumptions());
            if (sheet.explains()) {
                worked.add(new Worked(kind, id, title.english(), title, sheet.steps()));
            }
            return this;
        }

        public Builder add(Findings other) {
            other.failed.forEach(failed -> failed.faults.forEach(this::add));
            assumptions.addAll(other.assumptions);
            other.lines.forEach(line -> material(line.article, line.naming, line.quantity));
            worked.addAll(other.worked);
            return this;
        }

        private void add(Fault fault) {
            checks.computeIfAbsent(List.of(fault.rule.name, fault.rule.severity), unused -> new Tally(fault))
                    .add(fault);
        }

        public Findings build() {
            return new Findings(
                    checks.values().stream().map(Tally::failed).toList(),
                    Message.distinct(assumptions),
                    List.copyOf(lines.values()),
                    List.copyOf(worked));
        }
    }
}
