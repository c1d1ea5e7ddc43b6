package teplo.contracts.stage;

/** One request to a service. */
public record Task(Stage<?, ?> stage, Object request) {}
