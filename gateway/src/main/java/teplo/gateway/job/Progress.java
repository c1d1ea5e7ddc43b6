package teplo.gateway.job;

import org.jspecify.annotations.Nullable;

/** One stage: {@code pending}, {@code running}, {@code done} or {@code failed}, with its batches while it runs. */
public record Progress(
        String name,
        String status,
        @Nullable Integer batchesDone,
        @Nullable Integer batches) {}
