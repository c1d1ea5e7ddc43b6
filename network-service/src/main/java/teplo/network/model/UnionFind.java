package teplo.network.model;

/** Sets that are joined one by one, held as each member's parent. A root is its own parent. */
public final class UnionFind {
    private UnionFind() {}

    /** Shortens the way to it for the next time. */
    public static int root(int[] parents, int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
