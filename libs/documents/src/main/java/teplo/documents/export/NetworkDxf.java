package teplo.documents.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Layout;
import teplo.documents.sheet.Align;
import teplo.documents.sheet.Dxf;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/** The network as a drawing in DXF release 12, which every CAD program reads, in the project's own metres. */
final class NetworkDxf {
    private static final double TEXT_M = 2;
    private static final int LONGEST_NAME = 100;

    private final Dxf dxf;
    private final FittingsDxf fittings;
    private final Language language;

    private NetworkDxf(Dxf dxf, Language language) {
        this.language = language;
        this.dxf = dxf;
        fittings = new FittingsDxf(dxf, language);
    }

    static void write(Design design, Language language, OutputStream out) throws IOException {
        new NetworkDxf(new Dxf(out, false), language).write(design, new Layout(design, new Graph(design)));
    }

    private void write(Design design, Layout layout) throws IOException {
        dxf.begin();
        tables(design);
        dxf.tags(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        for (PipeDesign pipe : design.pipes()) {
            pipe(pipe, layout.course(pipe));
        }
        for (NodeDesign node : design.nodes()) {
            Point at = layout.place(node.id());
            dxf.tags(0, "POINT", 8, "NODES").point(10, at.xM(), at.yM()).tags(30, node.elevationM());
        }
        for (BuildingDesign building : design.joinedBuildings()) {
            marked("BUILDINGS", layout.place(building.node()), TEXT_M, building.id());
        }
        for (SourceDesign source : design.sources()) {
            String name = layout.schematic()
                    ? language.render(Message.of("drawing.schematic-source").name("source", source.id()))
                    : source.id();
            marked("SOURCES", layout.place(source.node()), 2 * TEXT_M, name);
        }
        fittings.write(design, layout);
        dxf.end();
    }

    private void tables(Design design) throws IOException {
        List<String> layers = new ArrayList<>(List.of("0", "NODES", "BUILDINGS", "SOURCES", "PIPE_LABELS"));
        int firstSize = layers.size();
        design.pipes().stream()
                .sorted(Comparator.comparingDouble(PipeDesign::innerDiameterMm))
                .map(NetworkDxf::layer)
                .distinct()
                .forEach(layers::add);
        int pastSizes = layers.size();
        if (design.construction() != null) {
            Stream.of(FittingsDxf.Group.values()).forEach(group -> layers.add(group.name()));
        }
        dxf.tags(0, "TABLE", 2, "LTYPE", 70, 1);
        dxf.lineType("CONTINUOUS", List.of());
        dxf.tags(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, layers.size());
        for (int i = 0; i < layers.size(); i++) {
            int colour = i >= firstSize && i < pastSizes ? 1 + i % 6 : 7;
            dxf.tags(0, "LAYER", 2, layers.get(i), 70, 0, 62, colour, 6, "CONTINUOUS");
        }
        dxf.tags(0, "ENDTAB");
    }

    private static String size(PipeDesign pipe) {
        return pipe.nominalDiameterMm() == null
                ? Text.fill("{}x{}", pipe.outerDiameterMm(), pipe.wallMm())
                : "DN" + pipe.nominalDiameterMm();
    }

    private static String layer(PipeDesign pipe) {
        return "PIPES_" + size(pipe).replace('.', '_').toUpperCase(Locale.ROOT);
    }

    /** The label stands along the pipe's longest leg, never upside down. */
    private void pipe(PipeDesign pipe, List<Point> course) throws IOException {
        double[] points = course.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.xM(), point.yM()))
                .toArray();
        dxf.polyline(layer(pipe), 0, false, points);
        IntToDoubleFunction east =
                leg -> course.get(leg + 1).xM() - course.get(leg).xM();
        IntToDoubleFunction north =
                leg -> course.get(leg + 1).yM() - course.get(leg).yM();
        int leg = IntStream.range(0, course.size() - 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.hypot(east.applyAsDouble(i), north.applyAsDouble(i))))
                .orElseThrow();
        double degrees = east.applyAsDouble(leg) == 0
                ? 90
                : Math.toDegrees(Math.atan(north.applyAsDouble(leg) / east.applyAsDouble(leg)));
        double x = course.get(leg).xM() + east.applyAsDouble(leg) / 2;
        double y = course.get(leg).yM() + north.applyAsDouble(leg) / 2;
        String label = pipe.closed()
                ? escaped(language.render(Message.of("drawing.closed-pipe").name("size", size(pipe))))
                : size(pipe);
        dxf.tags(0, "TEXT", 8, "PIPE_LABELS").point(10, x, y).tags(40, TEXT_M, 1, label, 50, degrees, 72, 1);
        dxf.point(11, x, y).tags(73, 1);
        fittings.avoid(label, TEXT_M, x, y, Align.BOTTOM, degrees);
    }

    private void marked(String layer, Point at, double radiusM, String name) throws IOException {
        dxf.tags(0, "CIRCLE", 8, layer).point(10, at.xM(), at.yM()).tags(40, radiusM);
        dxf.tags(0, "TEXT", 8, layer).point(10, at.xM() + 1.5 * radiusM, at.yM());
        dxf.tags(40, TEXT_M, 1, escaped(name));
        fittings.avoid(cut(name), TEXT_M, at.xM() + 1.5 * radiusM, at.yM() + TEXT_M / 2, Align.LEFT, 0);
    }

    private static String escaped(String name) {
        return Dxf.escaped(cut(name));
    }

    private static String cut(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
