package teplo.network.surge;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import teplo.contracts.binding.Records;
import teplo.contracts.design.Check;
import teplo.contracts.json.Document;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.SurgeRequest;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.Switching;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

/** Small networks, and surges in them. */
final class Trips {
    static final double FLOW_KG_S = 20;

    private Trips() {}

    /** The source {@code plant} at a, and one level pipe {@code ab} to a building at b that draws {@link #FLOW_KG_S}. */
    static Studied line(String source, String pipe, String network) {
        return TestStudies.of(TestNetworks.request(
                (ObjectNode) Document.parse("{nodes: [{id: a, xM: 0, yM: 0}, {id: b, xM: 1000, yM: 0}], "
                        + "pipes: [{id: ab, from: a, to: b, " + pipe + "}], " + network + "}"),
                List.of(TestNetworks.source("{id: plant, node: a, " + source + "}")),
                List.of(TestNetworks.tap("b", 5000, 0, false, FLOW_KG_S))));
    }

    static SurgeRequest request(String fields) {
        return Records.of(SurgeRequest.class, (ObjectNode) Document.parse("{" + fields + "}"));
    }

    static SurgeResult run(Studied studied, String fields) {
        return (SurgeResult) new SurgeStudy(studied, request(fields)).run();
    }

    static FirstState first(Studied studied) {
        return new SurgeStudy(studied, request(""))
                .firstState(studied.switched(Switching.NONE), new Findings.Builder());
    }

    static List<String> named(SurgeResult result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::subjects)
                .flatMap(List::stream)
                .toList();
    }
}
