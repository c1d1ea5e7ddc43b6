package teplo.network.tree;

import java.util.List;

/** An unused way between two vertices of the forest, by its edges from the start. */
record Detour(int start, int end, List<Integer> edges) {}
