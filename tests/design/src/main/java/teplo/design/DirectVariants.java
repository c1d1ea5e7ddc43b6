package teplo.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import teplo.contracts.event.Packing;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.stage.Task;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult;
import teplo.gateway.variants.VariantRules;
import teplo.gateway.variants.VariantsPipeline;

/** Runs a study of variants as {@link DirectRun} runs a design. */
public final class DirectVariants {
    private DirectVariants() {}

    public static VariantsResult study(JsonNode project, VariantsRequest request) {
        VariantRules.check(project, request, DirectRun.CATALOGUES);
        VariantsPipeline pipeline = new VariantsPipeline(project, request);
        for (List<Task> wave = pipeline.wave(); !wave.isEmpty(); wave = pipeline.wave()) {
            pipeline.accept(wave.stream().map(DirectVariants::answer).toList());
        }
        return Packing.unpack(Json.TEXT, pipeline.finished().result(), VariantsResult.class);
    }

    private static Object answer(Task task) {
        try {
            return DirectRun.answers(List.of(task)).get(0);
        } catch (Refusal refusal) {
            return refusal;
        }
    }
}
