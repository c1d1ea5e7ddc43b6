package teplo.network.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.stage.Findings;
import teplo.network.TestNetworks;
import teplo.network.model.Conduction;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeStock;
import teplo.network.sizing.SizedNetwork;
import teplo.text.Message;

class SharedModelTest {
    private static final int REPEATS = 200;

    private final SizedNetwork network = TestNetworks.sized(TestNetworks.ring());

    @Test
    void winterAndPeakOnTwoThreadsEqualTheSerialResults() throws Exception {
        solveAtOnce(OperatingPoint::winter, OperatingPoint::peak);
    }

    @Test
    void twoPointsThatCarryHeatThroughDifferentPipesDoToo() throws Exception {
        solveAtOnce(OperatingPoint::winter, model -> TestNetworks.mild(model, Set.of(TestNetworks.PIPE_AB)));
    }

    /** The serial results come from a second model, so that the threads are the first to solve theirs. */
    private void solveAtOnce(
            Function<NetworkModel, OperatingPoint> first, Function<NetworkModel, OperatingPoint> second)
            throws Exception {
        SizedNetwork alone = TestNetworks.sized(TestNetworks.ring());
        CyclicBarrier together = new CyclicBarrier(2);
        List<Callable<Set<List<Object>>>> runs = Stream.of(first, second)
                .<Callable<Set<List<Object>>>>map(point -> () -> {
                    Set<List<Object>> results = new HashSet<>();
                    together.await();
                    for (int i = 0; i < REPEATS; i++) {
                        results.add(figures(network, point));
                    }
                    return results;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<Future<Set<List<Object>>>> done = threads.invokeAll(runs);
            assertThat(done.get(0).get()).containsExactly(figures(alone, first));
            assertThat(done.get(1).get()).containsExactly(figures(alone, second));
        } finally {
            threads.shutdownNow();
        }
        assertThat(figures(alone, first)).isNotEqualTo(figures(alone, second));
    }

    /** Both threads also share the state that they start from. */
    private static List<Object> figures(SizedNetwork sized, Function<NetworkModel, OperatingPoint> point) {
        NetworkState state =
                StateSolver.solve(sized.model(), sized.sizes(), point.apply(sized.model()), sized.winter());
        return List.of(state.hydraulics(), Optional.ofNullable(state.heat()), state.convergence());
    }

    @Test
    void nothingThatASizedNetworkHoldsCanBeAssignedOrIsWrittenOn() throws IllegalAccessException {
        Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(network, held);
        Set<Class<?>> types = held.stream().map(Object::getClass).collect(Collectors.toSet());
        assertThat(types)
                .contains(NetworkModel.class, InsulatedPair.class, Conduction.class, ThermalState.class)
                .doesNotContain(
                        Worksheet.class, Overrides.class, Findings.Builder.class, PipeStock.class, HashMap.class);
        assertThat(types.stream().flatMap(SharedModelTest::fields))
                .allMatch(field -> Modifier.isFinal(field.getModifiers()), "final")
                .allMatch(
                        field -> !field.getType().isArray() || !Modifier.isPublic(field.getModifiers()),
                        "no public array");
    }

    private static void collect(@Nullable Object value, Set<Object> held) throws IllegalAccessException {
        if (value == null || !held.add(value)) {
            return;
        }
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                collect(item, held);
            }
        }
        for (Field field : fields(value.getClass()).toList()) {
            field.setAccessible(true);
            collect(field.get(value), held);
        }
    }

    /** A message is a value, like a string, though it remembers its English. */
    private static Stream<Field> fields(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> type.getName().startsWith("teplo.")
                        && type != Message.class
                        && !Modifier.isStatic(field.getModifiers()));
    }
}
