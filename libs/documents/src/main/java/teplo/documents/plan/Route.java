package teplo.documents.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.Fitting;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Layout;
import teplo.documents.sheet.Box;
import teplo.documents.track.Captions;
import teplo.documents.track.Track;
import teplo.documents.track.Tracks;

/** All that the plan shows, in the project's metres. */
final class Route {
    /** A lesser turn takes no bend, and so is no corner. */
    private static final double CORNER_DEGREES = 5;

    /** A stretch ends at a turn of so much. */
    private static final double SHARP_DEGREES = 45;

    /** A sharp turn or a chamber does not cut a shorter stretch than this off. */
    private static final double LEAST_CUT_M = 8;

    final List<Course> courses = new ArrayList<>();
    final List<Stretch> stretches = new ArrayList<>();
    final List<Stand> stands = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();
    final List<Point> junctions = new ArrayList<>();
    final Pegs pegs = new Pegs();

    private final Tracks tracks;
    private final Layout layout;

    /** Pipes of one size and laying, with no branch, chamber or sharp turn between them; {@code pipe} is the first. */
    record Stretch(Course course, double fromM, double toM, PipeDesign pipe, double lengthM) {}

    /** A fitting that the plan shows. One at the end of a stretch has the stretch of its own pipe. */
    record Stand(Stretch stretch, double wayM, PlanSymbol symbol, Fitting fitting, Box at) {
        Course course() {
            return stretch.course();
        }
    }

    /** A building or a source; {@code at} is its node, and looks the way that is furthest from any pipe. */
    record Site(PlanSymbol symbol, String id, Box at, Pegs.Peg peg) {}

    Route(Design design, Tracks tracks, Layout layout) {
        this.tracks = tracks;
        this.layout = layout;
        for (Track track : tracks.all()) {
            Course course = new Course(track, layout);
            courses.add(course);
            List<Double> cutsM = corners(course);
            for (Track.Placed placed : track.fittings()) {
                if (placed.fitting().kind() == Fitting.Kind.CHAMBER) {
                    cutsM.add(course.wayM(placed));
                }
            }
            Collections.sort(cutsM);
            int first = stretches.size();
            stretches(course, cutsM);
            stands(course, stretches.subList(first, stretches.size()));
        }
        design.sources().forEach(source -> site(PlanSymbol.SOURCE, source.id(), source.node()));
        design.joinedBuildings().forEach(building -> site(PlanSymbol.BUILDING, building.id(), building.node()));
        design.nodes().stream()
                .filter(node -> tracks.at(node.id()).size() > 1)
                .forEach(node -> junctions.add(layout.place(node.id())));
    }

    /** Pegs a string's corners and its ends, but for those on another string; gives the ways to its sharp turns. */
    private List<Double> corners(Course course) {
        List<Point> points = course.points();
        List<Double> sharpM = new ArrayList<>();
        for (int i = 1; i < points.size() - 1; i++) {
            double degrees = course.turnDegrees(i);
            if (degrees > CORNER_DEGREES) {
                pegs.at(points.get(i)).corner = true;
            }
            if (degrees >= SHARP_DEGREES) {
                sharpM.add(course.pointWayM(i));
            }
        }
        for (String end : List.of(course.track().startNode(), course.track().endNode())) {
            if (tracks.at(end).stream().allMatch(visit -> visit.starts() || visit.ends())) {
                pegs.at(layout.place(end));
            }
        }
        return sharpM;
    }

    private void stretches(Course course, List<Double> cutsM) {
        Track track = course.track();
        int first = 0;
        for (int next = 1; next <= track.pieces().size(); next++) {
            PipeDesign pipe = track.pieces().get(first).pipe();
            String node = track.node(next);
            boolean last = next == track.pieces().size();
            boolean changes = !last && !alike(pipe, track.pieces().get(next).pipe());
            if (changes) {
                junctions.add(layout.place(node));
            }
            if (last
                    || changes
                    || tracks.at(node).size() > 1
                    || !tracks.buildingsAt(node).isEmpty()) {
                double fromM = course.nodeWayM(first);
                double startM = track.nodeM(first);
                double toM = course.nodeWayM(next);
                for (double cutM : cutsM) {
                    if (cutM >= fromM + LEAST_CUT_M && cutM <= toM - LEAST_CUT_M) {
                        stretches.add(new Stretch(course, fromM, cutM, pipe, course.chainageM(cutM) - startM));
                        fromM = cutM;
                        startM = course.chainageM(cutM);
                    }
                }
                stretches.add(new Stretch(course, fromM, toM, pipe, track.nodeM(next) - startM));
                first = next;
            }
        }
    }

    private static boolean alike(PipeDesign one, PipeDesign other) {
        return Captions.alike(one, other) && Objects.equals(one.pipeSeries(), other.pipeSeries());
    }

    private void stands(Course course, List<Stretch> own) {
        int on = 0;
        for (Track.Placed placed : course.track().fittings()) {
            PlanSymbol symbol = PlanSymbol.of(placed.fitting().kind()).orElse(null);
            if (symbol == null) {
                continue;
            }
            double wayM = course.wayM(placed);
            double insideM = wayM + (wayM <= course.pipeWayM(placed) + Course.SAME_M ? 1 : -1) * Course.SAME_M;
            while (on > 0 && own.get(on).fromM() > insideM) {
                on--;
            }
            while (on < own.size() - 1 && own.get(on).toM() < insideM) {
                on++;
            }
            Box at = symbol == PlanSymbol.CHAMBER && wayM == 0 ? onMain(course) : course.at(wayM);
            stands.add(new Stand(own.get(on), wayM, symbol, placed.fitting(), at));
            if (symbol == PlanSymbol.CHAMBER) {
                pegs.at(new Point(at.x(), at.y())).chambers.add(placed.fitting());
            }
        }
    }

    /** A string's start, in the direction of the first string that is there: a chamber is set square to its main. */
    private Box onMain(Course course) {
        Tracks.Visit first = tracks.at(course.track().startNode()).get(0);
        Course main = courses.get(first.track().index());
        return main.at(main.nodeWayM(first.place()));
    }

    private void site(PlanSymbol symbol, String id, @Nullable String node) {
        if (node == null) {
            return;
        }
        Point place = layout.place(node);
        double freeRad = freeRad(node);
        Pegs.Peg peg = pegs.at(place);
        peg.sites.add(id);
        sites.add(
                new Site(symbol, id, new Box(place.xM(), place.yM(), 0, 0, Math.cos(freeRad), Math.sin(freeRad)), peg));
    }

    /** The middle of the widest angle between the pipes at a node. */
    private double freeRad(String node) {
        List<Double> pipesRad = new ArrayList<>();
        for (Tracks.Visit visit : tracks.at(node)) {
            Course course = courses.get(visit.track().index());
            double wayM = course.nodeWayM(visit.place());
            if (wayM > 0) {
                Box before = course.at(wayM - Course.SAME_M / 2);
                pipesRad.add(Math.atan2(-before.sin(), -before.cos()));
            }
            if (wayM < course.lengthM()) {
                Box after = course.at(wayM);
                pipesRad.add(Math.atan2(after.sin(), after.cos()));
            }
        }
        Collections.sort(pipesRad);
        double widestRad = 0;
        double freeRad = 0;
        for (int i = 0; i < pipesRad.size(); i++) {
            double nextRad = i + 1 < pipesRad.size() ? pipesRad.get(i + 1) : pipesRad.get(0) + 2 * Math.PI;
            if (nextRad - pipesRad.get(i) > widestRad) {
                widestRad = nextRad - pipesRad.get(i);
                freeRad = pipesRad.get(i) + widestRad / 2;
            }
        }
        return freeRad;
    }
}
