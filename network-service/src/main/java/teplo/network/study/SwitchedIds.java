package teplo.network.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import teplo.contracts.input.Problems;
import teplo.contracts.study.Switching;
import teplo.network.model.NetworkModel;
import teplo.text.Message;

/** The elements that a request switches, by their numbers. It refuses ids that name none, and orders that contradict. */
final class SwitchedIds {
    final Set<Integer> closedPipes;
    final Set<Integer> stoppedSources = new HashSet<>();
    final Set<Integer> stoppedDevices = new HashSet<>();
    final Map<Integer, Switching.Setting> settings = new HashMap<>();

    private final NetworkModel model;
    private final Problems problems = new Problems();

    SwitchedIds(NetworkModel model, Switching switching) {
        this.model = model;
        closedPipes = new HashSet<>(model.asDrawn().closedPipes());
        if (!switching.closedPipes().isEmpty() || !switching.openPipes().isEmpty()) {
            pipes(switching);
        }
        Ids pumps = Ids.ofPumps(model);
        for (int number : pumps.numbers("stopped", switching.stopped(), problems)) {
            if (number < model.sourceCount()) {
                stoppedSources.add(number);
            } else {
                stoppedDevices.add(number - model.sourceCount());
            }
        }
        Ids sources = Ids.ofSources(model);
        for (int i = 0; i < switching.sources().size(); i++) {
            Switching.Setting setting = switching.sources().get(i);
            String path = "sources[" + i + "]";
            sources.number(path + ".id", setting.id(), problems).ifPresent(s -> set(s, setting, path));
        }
        problems.throwIfAny();
    }

    private void pipes(Switching switching) {
        Ids pipes = Ids.ofPipes(model);
        Set<Integer> closing = new HashSet<>(pipes.numbers("closedPipes", switching.closedPipes(), problems));
        closedPipes.addAll(closing);
        for (int pipe : pipes.numbers("openPipes", switching.openPipes(), problems)) {
            closedPipes.remove(pipe);
            if (closing.contains(pipe)) {
                problems.add(
                        "openPipes", Message.of("switching.open-and-closed").name("pipe", model.pipeId(pipe)));
            }
        }
    }

    private void set(int source, Switching.Setting setting, String path) {
        if (settings.put(source, setting) != null) {
            problems.add(path + ".id", setting.id(), Message.of("switching.set-twice"));
        }
        if (setting.pumpCount() != null && model.pumps(source) == null) {
            problems.add(path + ".pumpCount", setting.id(), Message.of("switching.no-pumps"));
        }
    }
}
