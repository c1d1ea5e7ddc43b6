package teplo.contracts.study;

/** The kinds of study, each with the records of its request and its result. */
public enum StudyKind {
    STATE(StateRequest.class, StateResult.class),
    YEAR(YearRequest.class, YearResult.class),
    OUTAGES(OutagesRequest.class, OutagesResult.class),
    CAPACITY(CapacityRequest.class, CapacityResult.class),
    SURGE(SurgeRequest.class, SurgeResult.class),
    VARIANTS(VariantsRequest.class, VariantsResult.class);

    private final Class<? extends StudyRequest> request;
    private final Class<? extends StudyResult> result;

    StudyKind(Class<? extends StudyRequest> request, Class<? extends StudyResult> result) {
        this.request = request;
        this.result = result;
    }

    public Class<? extends StudyRequest> request() {
        return request;
    }

    public Class<? extends StudyResult> result() {
        return result;
    }
}
