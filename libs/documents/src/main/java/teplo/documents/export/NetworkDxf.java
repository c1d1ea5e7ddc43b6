package teplo.documents.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Layout;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/** The network as a drawing in DXF release 12, which every CAD program reads, in the project's own metres. */
final class NetworkDxf {
    private static final double TEXT_M = 2;

    private final Writer out;
    private final Language language;

    private NetworkDxf(Writer out, Language language) {
        this.language = language;
        this.out = out;
    }

    static void write(Design design, Language language, OutputStream stream) throws IOException {
        Layout layout = new Layout(design, new Graph(design));
        try (Writer writer = new BufferedWriter(new OutputStreamWriter(stream, Charset.forName("windows-1251")))) {
            NetworkDxf dxf = new NetworkDxf(writer, language);
            dxf.tables(design);
            dxf.tags(0, "SECTION", 2, "ENTITIES");
            for (PipeDesign pipe : design.pipes()) {
                dxf.pipe(pipe, layout.course(pipe));
            }
            for (NodeDesign node : design.nodes()) {
                dxf.tags(
                        0,
                        "POINT",
                        8,
                        "NODES",
                        10,
                        layout.place(node.id()).xM(),
                        20,
                        layout.place(node.id()).yM(),
                        30,
                        node.elevationM());
            }
            for (BuildingDesign building : design.buildings()) {
                dxf.marked("BUILDINGS", layout.place(building.node()), TEXT_M, building.id());
            }
            for (SourceDesign source : design.sources()) {
                dxf.marked(
                        "SOURCES",
                        layout.place(source.node()),
                        2 * TEXT_M,
                        layout.schematic()
                                ? language.render(
                                        Message.of("drawing.schematic-source").name("source", source.id()))
                                : source.id());
            }
            dxf.tags(0, "ENDSEC", 0, "EOF");
        }
    }

    private void tables(Design design) throws IOException {
        List<String> layers = new ArrayList<>(List.of("0", "NODES", "BUILDINGS", "SOURCES", "PIPE_LABELS"));
        design.pipes().stream()
                .sorted(Comparator.comparingDouble(PipeDesign::innerDiameterMm))
                .map(NetworkDxf::layer)
                .distinct()
                .forEach(layers::add);
        tags(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$DWGCODEPAGE",
                3,
                "ANSI_1251",
                0,
                "ENDSEC",
                0,
                "SECTION",
                2,
                "TABLES");
        tags(
                0,
                "TABLE",
                2,
                "LTYPE",
                70,
                1,
                0,
                "LTYPE",
                2,
                "CONTINUOUS",
                70,
                0,
                3,
                "Solid line",
                72,
                65,
                73,
                0,
                40,
                0.0,
                0,
                "ENDTAB",
                0,
                "TABLE",
                2,
                "LAYER",
                70,
                layers.size());
        for (int i = 0; i < layers.size(); i++) {
            tags(0, "LAYER", 2, layers.get(i), 70, 0, 62, i < 5 ? 7 : 1 + i % 6, 6, "CONTINUOUS");
        }
        tags(0, "ENDTAB", 0, "ENDSEC");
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
        tags(0, "POLYLINE", 8, layer(pipe), 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 0);
        for (Point point : course) {
            tags(0, "VERTEX", 8, layer(pipe), 10, point.xM(), 20, point.yM());
        }
        tags(0, "SEQEND", 8, layer(pipe));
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
        tags(
                0,
                "TEXT",
                8,
                "PIPE_LABELS",
                10,
                x,
                20,
                y,
                40,
                TEXT_M,
                1,
                pipe.closed()
                        ? escaped(language.render(
                                Message.of("drawing.closed-pipe").name("size", size(pipe))))
                        : size(pipe),
                50,
                degrees,
                72,
                1,
                11,
                x,
                21,
                y,
                73,
                1);
    }

    private void marked(String layer, Point at, double radiusM, String name) throws IOException {
        tags(
                0,
                "CIRCLE",
                8,
                layer,
                10,
                at.xM(),
                20,
                at.yM(),
                40,
                radiusM,
                0,
                "TEXT",
                8,
                layer,
                10,
                at.xM() + 1.5 * radiusM,
                20,
                at.yM(),
                40,
                TEXT_M,
                1,
                escaped(name));
    }

    /** Whatever is not plain ASCII or Russian, or would be read as a control code, is written by its number. */
    private static String escaped(String name) {
        return name.chars()
                .limit(100)
                .mapToObj(c -> c < ' '
                        ? " "
                        : (c < 127 && "\\%^".indexOf(c) < 0) || (c >= 'А' && c <= 'я')
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "\\U+%04X", c))
                .collect(Collectors.joining());
    }

    /** Group codes and their values in turn. */
    private void tags(Object... pairs) throws IOException {
        for (Object item : pairs) {
            out.append(
                            item instanceof Double number
                                    ? BigDecimal.valueOf(Math.round(number * 1000), 3)
                                            .toPlainString()
                                    : item.toString())
                    .append("\r\n");
        }
    }
}
