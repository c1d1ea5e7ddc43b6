package teplo.documents.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.YearResult;
import teplo.documents.Samples;
import teplo.documents.Studies;
import teplo.documents.study.Served;
import teplo.documents.study.Study;
import teplo.text.Argument;
import teplo.text.Language;
import teplo.text.Message;

class StudyDrawingsTest {
    private static final Language ENGLISH = Language.ENGLISH;

    private static String text(Markup drawing) {
        return drawing.toString().replace('\u00A0', ' ');
    }

    private static String rooms(Study study) {
        return text(StatePlan.byRooms(study, Served.all(study), ENGLISH));
    }

    /** The corners of each polygon that is filled, in the order of drawing. */
    private static List<double[]> polygons(Markup chart) {
        return Pattern.compile("<path d=\"M([^\"]*)Z\" fill=\"#")
                .matcher(chart.toString())
                .results()
                .map(found -> Stream.of(found.group(1).split("[L ]", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double area(double[] corners) {
        int n = corners.length;
        return Math.abs(IntStream.iterate(0, i -> i < n, i -> i + 2)
                        .mapToDouble(i -> corners[i] * corners[(i + 3) % n] - corners[(i + 2) % n] * corners[i + 1])
                        .sum())
                / 2;
    }

    @Test
    void roomsAreJudgedAgainstTheirOwnTemperature() {
        assertThat(rooms(Studies.of("{kind: state}")))
                .contains(">2–5 K colder (1)<", ">0.5–2 K warmer (1)<", ">14.8 °C<", "north is up");
        Design store =
                Samples.changed(stored -> stored.withObject("/buildings/0").put("indoorC", 15));
        assertThat(rooms(Studies.of(store, "{kind: state}", result -> {})))
                .contains(">within 0.5 K (1)<")
                .doesNotContain("colder");
    }

    @Test
    void whatIsCutOffMeasuredClosedOrStoppedHasItsOwnSymbol() {
        Study study = Studies.of("{kind: state, closedPipes: [p2], stopped: [plant]}", result -> {
            Studies.fail(result, "cut-off", "valley");
            result.withObject("/buildings/1").put("measured", true).remove("indoorC");
        });
        assertThat(rooms(study))
                .contains(">cut off (1)<", ">measured (1)<", ">Closed pipe (1)<", ">Stopped source<")
                .doesNotContain("colder", "no space heating", ">Source<");
    }

    @Test
    void aPipeThatTheRequestOpensIsNotShownClosed() {
        Design design = Samples.changed(stored -> stored.withObject("/pipes/1").put("closed", true));
        assertThat(rooms(Studies.of(design, "{kind: state}", result -> {}))).contains("Closed pipe (1)");
        assertThat(rooms(Studies.of(design, "{kind: state, openPipes: [p2]}", result -> {})))
                .doesNotContain("Closed pipe");
    }

    @Test
    void aSchematicSaysSoAndKeepsThePipesOfARingApart() {
        Design ring = Samples.changed(stored -> {
            stored.withObject("/nodes/0").remove("xM");
            ArrayNode pipes = stored.withArray("pipes");
            pipes.add(pipes.get(0)
                    .<ObjectNode>deepCopy()
                    .put("id", "twin")
                    .put("from", "slope")
                    .put("to", "top"));
            pipes.add(pipes.get(0).<ObjectNode>deepCopy().put("id", "chord").put("to", "valley"));
        });
        assertThat(rooms(Studies.of(ring, "{kind: state}", result -> {}))).contains("not to scale");
        PlanCanvas canvas = PlanCanvas.roomy(ring, ENGLISH);
        ring.pipes()
                .forEach(pipe -> ring.pipes().stream()
                        .filter(other -> !other.equals(pipe))
                        .map(canvas::course)
                        .forEach(course -> assertThat(distance(canvas.middle(pipe), course))
                                .isGreaterThan(8)));
    }

    private static double distance(Point2D point, List<Point2D> course) {
        return IntStream.range(1, course.size())
                .mapToDouble(i -> new Line2D.Double(course.get(i - 1), course.get(i)).ptSegDist(point))
                .min()
                .orElseThrow();
    }

    @Test
    void anOutageThatLeavesBuildingsShortIsToldFromOneThatCutsThemOff() {
        Study study = Studies.of(
                "{kind: outages, resize: true}",
                result -> Studies.set(result, "resized", "[{id: p2, outerDiameterMm: 108}]"));
        assertThat(text(OutagePlan.draw(study, ENGLISH)))
                .contains(">330 kW<", ">48 kW<")
                .containsSubsequence(
                        "Widened pipe (1)", "cuts buildings off", " or more (1)", "short of flow", "under ")
                .doesNotContain("harms nobody");
    }

    @Test
    void capacityShowsItsLoadsItsLimitsAndWhereTheyAreReached() {
        assertThat(text(CapacityPlan.draw(Studies.of("{kind: capacity}"), ENGLISH)))
                .contains(">900 kW<", ">no limit reached (1)<", ">velocity (2)<", ">p1<", ">Chief bottlenecks<");
    }

    @Test
    void everyLoadLiesWithinTheFiguresThatNameItsBand() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double spread = Math.pow(10, 2 * random.nextDouble() - 1.3);
            double[] loads = random.doubles(1 + random.nextInt(60))
                    .map(share -> 3 * Math.pow(10, spread * share))
                    .toArray();
            Bands bands = new Bands(DoubleStream.of(loads), 5);
            assertThat(bands.size()).isBetween(1, 5);
            for (double load : loads) {
                Message name = bands.name(bands.of(load));
                List<Double> figures = name.args().values().stream()
                        .map(figure -> ((Argument.Figure) figure).value())
                        .toList();
                switch (name.key().replace("study-report.band.", "")) {
                    case "under" -> assertThat(load).isLessThan(figures.get(0));
                    case "from" -> assertThat(load).isGreaterThanOrEqualTo(figures.get(0));
                    case "between" -> assertThat(load).isBetween(figures.get(0), figures.get(1));
                    default -> assertThat(load).isCloseTo(figures.get(0), within(0.01 * load));
                }
            }
        }
    }

    @Test
    void theSteadiestSourceLiesLowestAndEachLayersAreaIsItsHeat() {
        Random random = new Random(2);
        double[] peakKw =
                random.doubles(8760).map(share -> 900 * Math.pow(share, 3)).toArray();
        Study study = Studies.of("{kind: year}", result -> {
            ArrayNode total = result.withObject("/hourly").putArray("sourceKw");
            ArrayNode peak = result.withObject("/hourly/sources/0").putArray("heatKw");
            ArrayNode base = result.withObject("/hourly/sources/1").putArray("heatKw");
            for (double heatKw : peakKw) {
                total.add(heatKw + 150);
                peak.add(heatKw);
                base.add(150);
            }
        });
        Markup chart = DurationCurve.draw((YearResult) study.result(), ENGLISH);
        List<double[]> layers = polygons(chart);
        assertThat(text(chart)).containsSubsequence(">base<", ">peak<");
        assertThat(area(layers.get(1)) / area(layers.get(0)))
                .isCloseTo(DoubleStream.of(peakKw).average().orElseThrow() / 150, within(0.005));
    }

    @Test
    void theSmallestOfManySourcesMakeOneLayer() {
        Study study = Studies.of("{kind: year}", result -> {
            result.withObject("/hourly").putArray("sourceKw").add(36);
            ArrayNode sources = result.withObject("/hourly").putArray("sources");
            IntStream.rangeClosed(0, 8)
                    .forEach(i -> sources.addObject()
                            .put("id", "s" + i)
                            .putArray("heatKw")
                            .add(i));
        });
        assertThat(text(DurationCurve.draw((YearResult) study.result(), ENGLISH)))
                .contains(">s8<", ">s4<", ">3 other sources<", "Peak, 36 kW")
                .doesNotContain(">s3<", "NaN");
    }

    @Test
    void eachLineHasItsOwnEnvelope() {
        SurgeResult surge = (SurgeResult) Studies.of("{kind: surge}").result();
        assertThat(text(SurgeEnvelope.supply(surge, ENGLISH)))
                .contains(
                        ">90 kPa<",
                        ">1000 kPa<",
                        ">top<",
                        ">slope<",
                        ">Boils below<",
                        ">Rating of the pipes<",
                        ">1600<");
        assertThat(text(SurgeEnvelope.returnLine(surge, ENGLISH))).contains(">300 kPa<", ">950 kPa<", ">-200<");
    }
}
