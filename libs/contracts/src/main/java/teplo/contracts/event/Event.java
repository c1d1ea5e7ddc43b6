package teplo.contracts.event;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;
import teplo.contracts.service.CalculationInfo;
import teplo.contracts.stage.Stage;

/**
 * One message between the gateway and a service.
 *
 * @param id of the task or the request; an answer carries that of its request
 * @param name the stage or the calculation
 * @param project for logs, and the key of the answer; absent when the answer goes to the replies
 * @param deadlineMs after this time of day in epoch milliseconds nobody waits for the answer; 0 for never
 * @param body as {@link Packing} makes it
 * @param version the {@link Stage#VERSION} of its sender; absent from the first release
 */
@SuppressWarnings("ArrayRecordComponent") // bodies are large, and are never compared or changed
public record Event(
        Kind kind,
        String id,
        String name,
        @Nullable String project,
        long deadlineMs,
        byte[] body,
        @Nullable Integer version) {
    /** With its header this stays under Kafka's default limit of 1 MB a record. */
    public static final int PART_BYTES = 900_000;

    private static final int MOST_PARTS = 1000;

    /** What an event says. */
    public enum Kind {
        /** Run a stage of the design. */
        STAGE,
        /** Run a single calculation; the body is a {@link Call}. */
        CALCULATION,
        /** A worker has taken a task up; the name is that of its process. */
        STARTED,
        ANSWER,
        /** The input is at fault; the body is a list of problems. */
        REFUSED,
        /** The service is at fault; the body is a list of problems. */
        FAILED,
        /** The body is an {@link Announcement}. */
        ANNOUNCEMENT,
        /** No worker may take the task up, until the deadline if there is one. */
        ABANDONED
    }

    /** The input of a single calculation. */
    public record Call(JsonNode input, boolean explain) {}

    /** What a service offers. */
    public record Announcement(String name, List<CalculationInfo> calculations, List<CatalogueInfo> catalogues) {}

    /** One Kafka record: the event with a slice of its body, and the checksum of the whole body. */
    public record Part(Event slice, int index, int count, long checksum) {
        /** Empty for bytes that are no part of an event. */
        public static Optional<Part> decode(byte @Nullable [] record) {
            try {
                Part part = record == null ? null : Json.BINARY.readValue(record, Part.class);
                boolean whole = part != null
                        && part.slice != null
                        && Stream.of(part.slice.kind, part.slice.id, part.slice.name, part.slice.body)
                                .allMatch(Objects::nonNull);
                return whole
                                && Objects.requireNonNull(part).index >= 0
                                && part.index < part.count
                                && part.count <= MOST_PARTS
                        ? Optional.of(part)
                        : Optional.empty();
            } catch (IOException | RuntimeException garbage) {
                return Optional.empty();
            }
        }
    }

    /** An event of this version. */
    public Event(Kind kind, String id, String name, @Nullable String project, long deadlineMs, byte[] body) {
        this(kind, id, name, project, deadlineMs, body, Stage.VERSION);
    }

    /** Whether its sender has the same stage records. A single calculation's JSON is the same for all versions. */
    public boolean ofThisVersion() {
        return version != null && version == Stage.VERSION;
    }

    public Event answer(Kind outcome, Object value) {
        return new Event(outcome, id, name, project, deadlineMs, Packing.pack(value));
    }

    Event with(byte[] otherBody) {
        return new Event(kind, id, name, project, deadlineMs, otherBody, version);
    }

    public List<Problem> problems() {
        return List.of(Packing.unpack(body, Problem[].class));
    }

    /** The records that carry this event. Send them under one key, so that one consumer gets them all. */
    public List<byte[]> encode() {
        int count = Math.max(1, (body.length + PART_BYTES - 1) / PART_BYTES);
        if (count > MOST_PARTS) {
            throw new IllegalStateException("an event of " + body.length + " bytes is too large to send");
        }
        long checksum = checksum(body);
        List<byte[]> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            try {
                records.add(Json.BINARY.writeValueAsBytes(new Part(
                        with(Arrays.copyOfRange(body, i * PART_BYTES, Math.min(body.length, (i + 1) * PART_BYTES))),
                        i,
                        count,
                        checksum)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return records;
    }

    static long checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return sum.getValue();
    }
}
