package teplo.contracts.study;

import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;

/** Asks for the network in one hour. */
public record StateRequest(
        @Inline Switching switching,
        @Inline Conditions conditions,

        @Doc("How buildings take water") @Default("regulated")
        BuildingMode buildings)
        implements StudyRequest {}
