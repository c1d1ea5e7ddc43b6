package teplo.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import teplo.contracts.binding.Unused;
import teplo.contracts.design.Severity;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.Question;
import teplo.contracts.study.StateRequest;
import teplo.contracts.study.StudyRequest;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.SurgeRequest;
import teplo.contracts.study.YearRequest;
import teplo.network.capacity.CapacityStudy;
import teplo.network.hour.StateStudy;
import teplo.network.outage.OutageStudy;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;
import teplo.network.surge.SurgeStudy;
import teplo.network.year.YearStudy;
import teplo.text.Message;

/** Answers the tasks of a study of any kind. */
final class StudyStages {
    private static final int KEPT = 3;

    /** Only a memo, by the packed basis: it spares each task the model and the plain state. */
    private final Map<ByteBuffer, SoftReference<Studied>> recent = new LinkedHashMap<>();

    private static SplitStudy<?, ?> study(Studied studied, Question question) {
        StudyRequest request = question.request();
        return switch (question.kind()) {
            case STATE -> new StateStudy(studied, (StateRequest) request);
            case YEAR -> new YearStudy(studied, (YearRequest) request);
            case OUTAGES -> new OutageStudy(studied, (OutagesRequest) request);
            case CAPACITY -> new CapacityStudy(studied, (CapacityRequest) request);
            case SURGE -> new SurgeStudy(studied, (SurgeRequest) request);
            case VARIANTS -> throw new IllegalArgumentException("variants are designed, by the stages of a design");
        };
    }

    StudyStage.Opened open(StudyStage.Study asked) {
        return open(study(asked), asked);
    }

    private static <O, P> StudyStage.Opened open(SplitStudy<O, P> study, StudyStage.Study asked) {
        O opening = study.open();
        int count = study.partCount(opening);
        if (count > 1) {
            return new StudyStage.Opened(count, Packing.pack(opening), null);
        }
        List<P> parts = IntStream.range(0, count)
                .mapToObj(index -> study.part(opening, index))
                .toList();
        return new StudyStage.Opened(count, null, finished(study.close(opening, parts), asked));
    }

    StudyStage.Found part(StudyStage.Part part) {
        return part(study(part.study()), part);
    }

    private static <O> StudyStage.Found part(SplitStudy<O, ?> study, StudyStage.Part part) {
        return new StudyStage.Found(
                Packing.pack(study.part(Packing.unpack(part.opening(), study.openingType()), part.index())));
    }

    StudyStage.Finished close(StudyStage.Closing closing) {
        return finished(close(study(closing.study()), closing), closing.study());
    }

    private static <O, P> StudyResult close(SplitStudy<O, P> study, StudyStage.Closing closing) {
        return study.close(
                Packing.unpack(closing.opening(), study.openingType()),
                closing.parts().stream()
                        .map(found -> Packing.unpack(found.part(), study.partType()))
                        .toList());
    }

    private static StudyStage.Finished finished(StudyResult result, StudyStage.Study asked) {
        List<Message> notes = new ArrayList<>(asked.notes());
        notes.addAll(Unused.listedBy((Record) request(asked)).messages());
        notes.removeAll(result.assumptionTexts());
        int errors = (int) result.checks().stream()
                .filter(check -> check.severity() == Severity.ERROR)
                .count();
        return new StudyStage.Finished(
                Packing.pack(Json.TEXT, notes.isEmpty() ? result : noted(result, notes)),
                errors,
                result.checks().size() - errors);
    }

    private static JsonNode noted(StudyResult result, List<Message> notes) {
        ObjectNode tree = Json.TEXT.valueToTree(result);
        for (Message note : notes) {
            tree.withArrayProperty("assumptions").add(note.english());
            tree.withArrayProperty("assumptionTexts").add(Json.TEXT.<JsonNode>valueToTree(note));
        }
        return tree;
    }

    private SplitStudy<?, ?> study(StudyStage.Study asked) {
        return study(studied(asked.basis()), new Question(asked.kind(), request(asked)));
    }

    private static StudyRequest request(StudyStage.Study asked) {
        return Packing.unpack(asked.request(), asked.kind().request());
    }

    private synchronized Studied studied(byte[] basis) {
        ByteBuffer key = ByteBuffer.wrap(basis);
        Studied studied = Optional.ofNullable(recent.remove(key))
                .map(SoftReference::get)
                .orElseGet(() -> Studied.of(Packing.unpack(basis, StudyBasis.class)));
        recent.put(key, new SoftReference<>(studied));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return studied;
    }
}
