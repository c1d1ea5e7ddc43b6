package teplo.network.construction;

import static teplo.text.Quantity.FLOW_M3_H;
import static teplo.text.Quantity.HEAD_M;
import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.LENGTH_MM;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Pump;
import teplo.contracts.project.PipeName;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.Findings;
import teplo.network.heat.PipePair;
import teplo.network.model.InsulatedPair;
import teplo.network.pipe.Tube;
import teplo.text.Message;
import teplo.text.Text;

/** An article of the network with its name. Sizes are rounded as the name rounds them, so equal names are one line. */
record BillItem(Article article, Message name) {
    private static final int PUMP_DIGITS = 3;

    static BillItem pipe(InsulatedPair pair) {
        Tube tube = pair.tube();
        if (tube.preInsulated()) {
            PipeName.Series series = Objects.requireNonNull(tube.series());
            return sized(
                    Article.Kind.PIPE,
                    tube,
                    "-" + figure(tube.casingMm()) + "mm",
                    Text.name(series),
                    Message.of("pipework.item.bonded-pipe")
                            .message("tube", tube.name())
                            .name("series", series)
                            .quantity("casing", LENGTH_MM, tube.casingMm()));
        }
        return pair.spec().plastic()
                ? sized(
                        Article.Kind.PIPE,
                        tube,
                        "",
                        "plastic",
                        Message.of("pipework.item.plastic-pipe").message("tube", tube.name()))
                : sized(
                        Article.Kind.PIPE,
                        tube,
                        "",
                        "steel",
                        Message.of("pipework.item.steel-pipe").message("tube", tube.name()));
    }

    static BillItem insulation(PipePair pair, double thicknessMm) {
        return sized(
                Article.Kind.INSULATION,
                pair.tube(),
                "-" + figure(thicknessMm) + "mm",
                pair.insulant().material(),
                Message.of("pipework.item.insulation")
                        .message("material", pair.materialName())
                        .message("tube", pair.tube().name())
                        .quantity("thickness", LENGTH_MM, thicknessMm));
    }

    static BillItem support(Tube tube) {
        return sized(
                Article.Kind.SUPPORT,
                tube,
                "",
                null,
                Message.of("pipework.item.support").message("tube", tube.name()));
    }

    static BillItem anchor(Tube tube) {
        return sized(
                Article.Kind.ANCHOR,
                tube,
                "",
                null,
                Message.of("pipework.item.anchor").message("tube", tube.name()));
    }

    static BillItem gland(Tube tube) {
        return sized(
                Article.Kind.GLAND,
                tube,
                "",
                null,
                Message.of("pipework.item.gland").message("tube", tube.name()));
    }

    static BillItem bellows(Tube tube) {
        return sized(
                Article.Kind.BELLOWS,
                tube,
                "",
                null,
                Message.of("pipework.item.bellows").message("tube", tube.name()));
    }

    static BillItem loop(Tube tube, double outreachM) {
        return sized(
                Article.Kind.U_LOOP,
                tube,
                "-" + figure(outreachM) + "m",
                null,
                Message.of("pipework.item.u-loop")
                        .message("tube", tube.name())
                        .quantity("outreach", LENGTH_M, outreachM));
    }

    static BillItem pump(Pump pump) {
        String size = Text.number(pump.flowM3H(), PUMP_DIGITS) + "m3h-" + Text.number(pump.headM(), PUMP_DIGITS) + "m";
        return new BillItem(
                new Article(Article.Kind.PUMP, null, size, pump.role()),
                Message.of("pipework.item.pump")
                        .term("role", pump.role())
                        .quantity("flow", FLOW_M3_H, pump.flowM3H())
                        .quantity("head", HEAD_M, pump.headM()));
    }

    private static BillItem sized(Article.Kind kind, Tube tube, String ending, @Nullable String type, Message name) {
        String size = figure(tube.outerMm()) + "x" + figure(tube.wallMm()) + ending;
        return new BillItem(new Article(kind, tube.nominalDiameterMm(), size, type), name);
    }

    private static String figure(double value) {
        return Text.number(value, Text.DIGITS);
    }

    void list(double quantity, Findings.Builder findings) {
        findings.material(article, name, quantity);
    }
}
