package teplo.gateway.api;

/** A service that has announced itself, with the number of its calculations. */
record ServiceSummary(String name, int calculations) {}
