package teplo.gateway.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teplo.contracts.design.Material;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;

/** Makes the lines that the stages have gathered into a bill that can be ordered from. */
final class Specification {
    private static final Pattern DIGITS = Pattern.compile("(?<![\\d.,])\\d{1,9}");

    /** What adding up in floating point may leave over a round quantity, in steps of the rounding. */
    private static final double NOISE = 1e-6;

    private Specification() {}

    private record Ranked(Findings.Line line, Article.Kind kind, String name) {}

    /** Positions run through from 1. */
    static List<Material> of(List<Findings.Line> lines) {
        List<Findings.Line> ordered = ordered(lines);
        return IntStream.range(0, ordered.size())
                .mapToObj(i -> ordered.get(i).material().at(i + 1))
                .toList();
    }

    /** The bill with the charge of each line, in its order. */
    static List<Material> charged(List<Material> bill, List<CostStage.Charge> charges) {
        return IntStream.range(0, bill.size())
                .mapToObj(i -> bill.get(i)
                        .at(i + 1, charges.get(i).amount(), charges.get(i).includedIn()))
                .toList();
    }

    /** Rounded up; by kind as {@link Article.Kind} lists them, then by name with DN50 before DN100. */
    static List<Findings.Line> ordered(List<Findings.Line> lines) {
        return lines.stream()
                .map(line -> new Ranked(line, line.article().kind(), sortable(line)))
                .sorted(Comparator.comparing(Ranked::kind).thenComparing(Ranked::name))
                .map(ranked -> roundedUp(ranked.line))
                .toList();
    }

    /** Each whole number is led by its length, so that the order of the text is that of the numbers. */
    private static String sortable(Findings.Line line) {
        return DIGITS.matcher(line.naming().item().english())
                .replaceAll(digits -> digits.group().length() + digits.group());
    }

    /** To a whole piece, or to a tenth of a metre or of a square metre. */
    private static Findings.Line roundedUp(Findings.Line line) {
        double steps = line.article().kind().inPieces() ? 1 : 10;
        return new Findings.Line(
                line.article(), line.naming(), Math.max(0, Math.ceil(line.quantity() * steps - NOISE)) / steps);
    }
}
