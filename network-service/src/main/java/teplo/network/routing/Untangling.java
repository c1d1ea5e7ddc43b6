package teplo.network.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Keeps offers from crossing each other. A building's shortest way that meets a shorter one goes on with it, and any
 * other offer that would cross is dropped, but for a short cut.
 */
final class Untangling {
    private final Map<Terminal, List<Offer>> kept = new LinkedHashMap<>();
    private final Quadtree legs = new Quadtree();

    private record Owned(Terminal terminal, Offer offer) {}

    /** The leg of an offer that ends at this point of its course. */
    private record Leg(Owned of, int end, LineSegment line) {}

    private Untangling() {}

    /** The offers that are left, in the same order of terminals and with the shortest first. */
    static Map<Terminal, List<Offer>> of(Map<Terminal, Offers> offers) {
        Untangling all = new Untangling();
        List<Owned> shortest = new ArrayList<>();
        List<Owned> shortCuts = new ArrayList<>();
        List<Owned> others = new ArrayList<>();
        offers.forEach((terminal, own) -> {
            all.kept.put(terminal, new ArrayList<>());
            for (Offer offer : own.all) {
                List<Owned> rank =
                        offer.equals(own.shortest()) ? shortest : own.shortCuts.contains(offer) ? shortCuts : others;
                rank.add(new Owned(terminal, offer));
            }
        });
        Comparator<Owned> byLength = Comparator.comparingDouble(one -> one.offer.lengthM());
        shortest.sort(byLength);
        others.sort(byLength);
        shortest.forEach(one -> all.keep(one.terminal.isSource() ? one : all.joined(one)));
        shortCuts.forEach(all::keep);
        for (Owned other : others) {
            if (Plane.segments(other.offer.course()).stream()
                    .allMatch(line -> all.crossing(other, line).findAny().isEmpty())) {
                all.keep(other);
            }
        }
        return all.kept;
    }

    private Stream<Leg> crossing(Owned one, LineSegment line) {
        return Plane.near(legs, Leg.class, Plane.box(line), 0).stream()
                .filter(leg -> !leg.of.terminal.equals(one.terminal) && Plane.cross(leg.line, line));
    }

    private Owned joined(Owned one) {
        List<LineSegment> lines = Plane.segments(one.offer.course());
        for (int i = 0; i < lines.size(); i++) {
            LineSegment line = lines.get(i);
            Optional<Leg> met = crossing(one, line)
                    .filter(leg -> !leg.of.terminal.isSource())
                    .min(Comparator.comparingDouble(
                            leg -> line.intersection(leg.line).distance(line.p0)));
            if (met.isPresent()) {
                Offer host = met.get().of.offer;
                List<Coordinate> course = new ArrayList<>(one.offer.course().subList(0, i + 1));
                course.add(line.intersection(met.get().line));
                course.addAll(host.course().subList(met.get().end, host.course().size()));
                return new Owned(one.terminal, new Offer(course, host.edge()));
            }
        }
        return one;
    }

    private void keep(Owned one) {
        Objects.requireNonNull(kept.get(one.terminal)).add(one.offer);
        List<LineSegment> lines = Plane.segments(one.offer.course());
        for (int i = 0; i < lines.size(); i++) {
            legs.insert(Plane.box(lines.get(i)), new Leg(one, i + 1, lines.get(i)));
        }
    }
}
