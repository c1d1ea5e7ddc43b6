package teplo.network.optional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the buildings whose gains, less the fixed costs of the pipes that they need, add up to the most. Pipes in
 * rings and between sources stay, and so do those that lead to no building, as long as the pipe before them does.
 */
final class Pruning {
    /** The node of a building that needs no pipe. */
    static final int NO_NODE = -1;

    private static final int NONE = -1;

    private final List<Link> pipes;
    /** The nodes of the trees that hang from the sources and the rings, each after all that lie behind it. */
    private final List<Integer> hanging = new ArrayList<>();

    private final int[] feeder;

    /** A pipe, with what it costs however little it carries. */
    record Link(int from, int to, double fixedCost) {
        int other(int node) {
            return node == from ? to : from;
        }
    }

    /** A building, with what it earns beyond its own costs and its shares. */
    record Client(int node, double gain, boolean optional) {}

    Pruning(int nodeCount, List<Link> pipes, BitSet sourceNodes) {
        this.pipes = pipes;
        feeder = new int[nodeCount];
        Arrays.fill(feeder, NONE);
        int[] degree = new int[nodeCount];
        // Once a node has one pipe left, the exclusive or of their numbers is that pipe's.
        int[] left = new int[nodeCount];
        for (int p = 0; p < pipes.size(); p++) {
            for (int end : new int[] {pipes.get(p).from, pipes.get(p).to}) {
                degree[end]++;
                left[end] ^= p;
            }
        }
        for (int first = 0; first < nodeCount; first++) {
            for (int node = first; degree[node] == 1 && !sourceNodes.get(node); node = parent(node)) {
                feeder[node] = left[node];
                hanging.add(node);
                degree[node] = 0;
                degree[parent(node)]--;
                left[parent(node)] ^= feeder[node];
            }
        }
    }

    private int parent(int node) {
        return pipes.get(feeder[node]).other(node);
    }

    /** The places in the list of those that stay. If none pays, the best choice that is not empty. */
    BitSet staying(List<Client> clients) {
        double[] lack = lacks(clients);
        BitSet staying = new BitSet();
        IntStream.range(0, clients.size())
                .filter(c -> !clients.get(c).optional || (clients.get(c).gain > 0 && Double.isNaN(lack[c])))
                .forEach(staying::set);
        if (!staying.isEmpty()) {
            return staying;
        }
        int nearest = IntStream.range(0, clients.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        c -> (Double.isNaN(lack[c]) ? 0 : lack[c]) + Math.max(0, -clients.get(c).gain)))
                .orElseThrow();
        List<Client> forced = new ArrayList<>(clients);
        forced.set(nearest, new Client(clients.get(nearest).node, clients.get(nearest).gain, false));
        return staying(forced);
    }

    /** For each client, by how much the pipes on its way that are not kept fail to pay; NaN if all are kept. */
    private double[] lacks(List<Client> clients) {
        double[] value = new double[feeder.length];
        BitSet serving = new BitSet();
        BitSet compulsory = new BitSet();
        for (Client client : clients) {
            if (client.node != NO_NODE) {
                value[client.node] += client.optional ? Math.max(0, client.gain) : client.gain;
                serving.set(client.node);
                compulsory.set(client.node, compulsory.get(client.node) || !client.optional);
            }
        }
        double[] lack = new double[feeder.length];
        Arrays.fill(lack, Double.NaN);
        for (int node : hanging) {
            int parent = parent(node);
            double term = value[node] - pipes.get(feeder[node]).fixedCost;
            if (term > 0 || compulsory.get(node) || !serving.get(node)) {
                value[parent] += term;
            } else {
                lack[node] = -term;
            }
            serving.set(parent, serving.get(parent) || serving.get(node));
            compulsory.set(parent, compulsory.get(parent) || compulsory.get(node));
        }
        for (int i = hanging.size() - 1; i >= 0; i--) {
            int node = hanging.get(i);
            double before = lack[parent(node)];
            if (!Double.isNaN(before)) {
                lack[node] = Double.isNaN(lack[node]) ? before : before + lack[node];
            }
        }
        return clients.stream()
                .mapToDouble(client -> client.node == NO_NODE ? Double.NaN : lack[client.node])
                .toArray();
    }
}
