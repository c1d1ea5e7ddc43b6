package teplo.network.cost;

import static teplo.text.Quantity.TIME_HOURS;

import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Fuelling;
import teplo.text.Message;

/** Says what a design's costs estimate, and what they leave out. */
record Omissions(CostStage.Request request, Findings.Builder findings) {
    void list() {
        findings.assume(Message.of("costs.scope"));
        if (request.takeoff() == null) {
            findings.assume(Message.of("costs.no-network"));
        } else {
            network(request.takeoff());
        }
        if (request.plants().isEmpty()) {
            findings.assume(Message.of("costs.no-source"));
        }
        if (request.plants().size() > 1) {
            findings.assume(Message.of("costs.shares"));
        }
        request.plants().forEach(this::plant);
        long idle = request.loadsKw().stream().filter(loadKw -> loadKw == 0).count();
        if (idle > 0) {
            findings.assume(Message.of("costs.idle-buildings").count("count", idle));
        }
        if (request.costing().heatMwh() == 0) {
            findings.assume(Message.of("costs.no-heat"));
        }
    }

    private void network(CostStage.Takeoff takeoff) {
        findings.assume(Message.of("costs.estimates")
                .quantity("hours", TIME_HOURS, request.costing().lossHours()));
        if (takeoff.runs().stream().anyMatch(run -> run.trench().free())) {
            findings.assume(Message.of("costs.laid-pipes"));
        }
        if (!takeoff.boosters().isEmpty()) {
            findings.assume(Message.of("costs.boosters").names("devices", takeoff.boosters()));
        }
    }

    private void plant(CostStage.Plant plant) {
        String id = plant.source().id();
        if (Fuelling.isHeatPump(plant.source())) {
            findings.assume(Message.of("costs.heat-pump").name("source", id));
        } else if (plant.boilers() != null
                && !Fuelling.GAS.equalsIgnoreCase(Fuelling.name(plant.source()).strip())) {
            findings.assume(Message.of("costs.other-boilers").name("source", id));
        }
        if (plant.design().installedPumps() != null) {
            findings.assume(Message.of("costs.installed-pumps").name("source", id));
        }
    }
}
