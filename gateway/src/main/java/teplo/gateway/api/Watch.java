package teplo.gateway.api;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import teplo.gateway.job.Signals;
import teplo.gateway.store.Database;

/**
 * Follows the status of one of a project's jobs. Waiting holds no thread.
 *
 * @param first reads the status, and {@code again} reads that of the same job anew
 */
record Watch<S>(Signals signals, String project, Supplier<S> first, UnaryOperator<S> again, Predicate<S> finished) {
    private static final int LONGEST_WAIT_SECONDS = 600;
    static final String WAIT = "Holds the reply until the status is final, for so many seconds but never more than "
            + LONGEST_WAIT_SECONDS + ".";

    /** A status, and the signal that it may have changed since. */
    private record Seen<S>(S status, CompletableFuture<Boolean> change) {}

    /** The status once it is final, or once the seconds of the query's {@code wait} have passed. */
    Uni<S> after(@Nullable String wait) {
        long until = System.nanoTime()
                + TimeUnit.SECONDS.toNanos(
                        Math.min(LONGEST_WAIT_SECONDS, Replies.number("wait", wait, 0, 0, Integer.MAX_VALUE)));
        return during(() -> System.nanoTime() < until).select().last().toUni();
    }

    /** The status now and at each change, up to the final one. */
    Multi<S> changes() {
        return during(() -> true).skip().repetitions();
    }

    private Multi<S> during(BooleanSupplier wanted) {
        CompletableFuture<Boolean> change = signals.next(project);
        S now = first.get();
        if (finished.test(now) || !wanted.getAsBoolean()) {
            return Multi.createFrom().item(now);
        }
        AtomicReference<Seen<S>> last = new AtomicReference<>(new Seen<>(now, change));
        Multi<S> later = Multi.createBy()
                .repeating()
                .uni(() -> Uni.createFrom()
                        .completionStage(Objects.requireNonNull(last.get()).change)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(changed -> Objects.requireNonNull(last.updateAndGet(seen -> anew(seen.status))).status))
                .whilst(status -> !finished.test(status) && wanted.getAsBoolean());
        return Multi.createBy().concatenating().streams(Multi.createFrom().item(now), later);
    }

    /** A watcher outlasts a restart of the database. */
    private Seen<S> anew(S known) {
        CompletableFuture<Boolean> change = signals.next(project);
        try {
            return new Seen<>(again.apply(known), change);
        } catch (Database.Unavailable e) {
            return new Seen<>(known, change);
        }
    }
}
