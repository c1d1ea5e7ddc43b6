package teplo.network.pressure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.stage.Findings;
import teplo.network.state.OperatingPoint;
import teplo.text.Message;
import teplo.text.Text;

/** Keeps each rule's tightest place in one state. */
final class MarginTable {
    /** A rule that is missed by no more than this holds. */
    static final double ROUNDING_KPA = 0.01;

    private static final Findings.Rule THIN_MARGIN =
            Findings.Rule.warning("thin-margin", Message.of("network.remedy.thin-margin"));

    private record Place(String id, double marginKpa, double wantedKpa) {}

    private final String stateName;
    private final Map<Aim, Place> tightest = new LinkedHashMap<>();

    MarginTable(String stateName) {
        this.stateName = stateName;
    }

    String stateName() {
        return stateName;
    }

    /** Only a design shows the table, so a study's check has the rule's own remedy. */
    Findings.Rule thinMargin(Aim aim) {
        return stateName.equals(Text.name(OperatingPoint.Name.OFF_DESIGN))
                ? Findings.Rule.warning(THIN_MARGIN.name(), aim.remedy())
                : THIN_MARGIN;
    }

    void note(Aim aim, String id, double marginKpa, double wantedKpa) {
        Place known = tightest.get(aim);
        if (known == null || marginKpa < known.marginKpa) {
            tightest.put(aim, new Place(id, marginKpa, wantedKpa));
        }
    }

    List<Hydraulics.Margin> rows() {
        Message state = Message.of("network.margin-state").term("state", stateName);
        List<Hydraulics.Margin> margins = new ArrayList<>();
        tightest.forEach((aim, place) -> {
            Message rule = Message.of("network.margin-rule").term("rule", aim);
            Message remedy = aim.remedy();
            margins.add(new Hydraulics.Margin(
                    rule.english(),
                    stateName,
                    place.id,
                    place.marginKpa,
                    place.wantedKpa,
                    remedy.english(),
                    rule,
                    state,
                    remedy));
        });
        return margins;
    }
}
