package teplo.gateway.store;

/** One revision of one project. */
public record RevisionId(String project, int number) {}
