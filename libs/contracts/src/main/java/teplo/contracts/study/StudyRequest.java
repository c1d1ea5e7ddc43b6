package teplo.contracts.study;

/** The fields of a request beside its {@code kind}. */
public sealed interface StudyRequest
        permits StateRequest, YearRequest, OutagesRequest, CapacityRequest, SurgeRequest, VariantsRequest {
    Switching switching();
}
