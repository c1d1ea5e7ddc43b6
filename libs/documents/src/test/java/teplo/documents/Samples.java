package teplo.documents;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.stage.Findings;
import teplo.documents.export.Download;
import teplo.text.Language;
import teplo.text.Message;

/** The design that version 0.1.0 stored for {@code released/project.yaml}, as it is or with changes. */
public final class Samples {
    private Samples() {}

    public static Design released() {
        return changed(design -> {});
    }

    public static Design changed(Consumer<ObjectNode> change) {
        try (InputStream in = Samples.class.getResourceAsStream("/released/design.json")) {
            ObjectNode design = (ObjectNode) Json.TEXT.readTree(in);
            change.accept(design);
            return Json.TEXT.treeToValue(design, Design.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the fittings, equipment and bill of {@code furnished.yaml}, whose keys point to where each goes. */
    public static Design furnished() {
        return furnished(design -> {});
    }

    public static Design furnished(Consumer<ObjectNode> change) {
        try (InputStream in = Samples.class.getResourceAsStream("/furnished.yaml")) {
            JsonNode additions = Document.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return changed(design -> {
                additions.properties().forEach(part -> {
                    JsonPointer place = JsonPointer.compile(part.getKey());
                    design.withObject(place.head()).set(place.last().getMatchingProperty(), part.getValue());
                });
                change.accept(design);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The costs of {@code costs.yaml}. */
    public static ObjectNode costs() {
        try (InputStream in = Samples.class.getResourceAsStream("/costs.yaml")) {
            return (ObjectNode) Document.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Furnished, with those costs as they are or changed, and with amounts in its pipes and its bill. */
    public static Design costed(Consumer<ObjectNode> change) {
        return furnished(design -> {
            design.withObject("/pipes/0")
                    .put("nominalDiameterMm", 80)
                    .put("outerDiameterMm", 89)
                    .put("capital", 300_000)
                    .put("lossMwh", 110);
            design.withObject("/pipes/1").put("capital", 100_000).put("lossMwh", 50);
            design.withObject("/billOfMaterials/0").put("amount", 30_000);
            design.withObject("/billOfMaterials/1").put("amount", 400_000);
            design.withObject("/billOfMaterials/2").put("includedIn", "pipe");
            design.set("costs", costs());
            change.accept(design.withObject("/costs"));
        });
    }

    /** One rule that fails at the nodes valley and slope, and with another remedy at the building valley. */
    public static Design withTwoRemedies() {
        Findings.Rule atNode = Findings.Rule.error("over-pressure", Message.verbatim("Split the network."));
        Findings.Rule atBuilding = Findings.Rule.error("over-pressure", Message.verbatim("Choose a stronger heater."));
        return with(new Findings.Builder()
                .fail(atNode, ElementKind.NODE, "slope", 20, Message.verbatim("Node slope is 20 over."))
                .fail(atBuilding, ElementKind.BUILDING, "valley", 10, Message.verbatim("Its heater is 10 over."))
                .fail(atNode, ElementKind.NODE, "valley", 30, Message.verbatim("Node valley is 30 over.")));
    }

    public static Design with(Findings.Builder findings) {
        List<Check> checks =
                findings.build().failed().stream().map(Findings.Failed::check).toList();
        return changed(design -> design.set("checks", Json.TEXT.valueToTree(checks)));
    }

    public static byte[] file(Download download, Design design, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(design, Json::object, language, out);
        return out.toByteArray();
    }
}
