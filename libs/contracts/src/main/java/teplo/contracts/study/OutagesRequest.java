package teplo.contracts.study;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** Asks who goes short when each pipe and each source fails in turn. */
public record OutagesRequest(
        @Inline Switching switching,

        @Doc(value = "Share of its flow that a building needs", help = "By the design outdoor temperature")
        @Range(min = 0, max = 100)
        @Nullable
        Double emergencyPercent,

        @Doc("Buildings take no more than that share") @Default("false")
        boolean rationed,

        @Doc("Widen pipes until every outage of a pipe is borne") @Default("false")
        boolean resize)
        implements StudyRequest {}
