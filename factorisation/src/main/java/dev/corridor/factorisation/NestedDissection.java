package dev.corridor.factorisation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Nested dissection: a small cut goes last, after the two parts that it leaves, and small parts are
 * ordered by minimum degree. On a long model with a wide cross-section, minimum degree alone lets
 * many wide fronts meet.
 */
final class NestedDissection {
  /** Parts up to this many nodes are not cut. */
  private static final int LEAF = 6000;

  /** The share of a part, at each of its two ends, that a cut must leave on that side. */
  private static final double END = 0.35;

  private final Graph graph;
  private final int[] number;
  private final int[] order;
  private int done;

  private NestedDissection(Graph graph) {
    this.graph = graph;
    number = MinimumDegree.filled(graph.size(), -1);
    order = new int[graph.size()];
  }

  static int[] order(Graph graph) {
    NestedDissection dissection = new NestedDissection(graph);
    dissection.order(IntStream.range(0, graph.size()).toArray());
    return dissection.order;
  }

  private void order(int[] nodes) {
    if (nodes.length <= LEAF) {
      orderLeaf(nodes);
      return;
    }
    Graph part = graph.among(nodes, number);
    boolean[] seen = new boolean[nodes.length];
    int[] queue = new int[nodes.length];
    IntStream.Builder small = IntStream.builder();
    for (int root = 0; root < nodes.length; root++) {
      int[] component = seen[root] ? new int[0] : part.reachedFrom(root, seen, queue);
      if (component.length <= LEAF) {
        IntStream.of(component).map(k -> nodes[k]).forEach(small);
      } else {
        cut(
            part,
            part.reachedFrom(component[component.length - 1], new boolean[nodes.length], queue),
            nodes);
      }
    }
    orderLeaf(small.build().toArray());
  }

  /** Cuts a connected part, whose nodes are listed from one of its ends. */
  private void cut(Graph part, int[] listed, int[] nodes) {
    int end = (int) (END * listed.length);
    boolean[] isSink = new boolean[part.size()];
    for (int k = 0; k < end; k++) {
      isSink[listed[listed.length - 1 - k]] = true;
    }
    byte[] side = VertexCut.between(part, Arrays.copyOf(listed, end), isSink);
    IntFunction<int[]> on =
        wanted ->
            IntStream.of(listed)
                .filter(v -> side[v] == wanted)
                .map(v -> nodes[v])
                .sorted()
                .toArray();
    int[] cut = on.apply(VertexCut.CUT);
    if (cut.length > end / 4) {
      orderLeaf(IntStream.of(listed).map(v -> nodes[v]).sorted().toArray());
      return;
    }
    order(on.apply(VertexCut.NEAR));
    order(on.apply(VertexCut.FAR));
    System.arraycopy(cut, 0, order, done, cut.length);
    done += cut.length;
  }

  /** The cuts around a leaf count towards its degrees, so that the nodes next to them come late. */
  private void orderLeaf(int[] nodes) {
    IntStream.Builder all = IntStream.builder();
    for (int node : nodes) {
      number[node] = 0;
      all.add(node);
    }
    for (int node : nodes) {
      for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
        if (number[graph.neighbour[p]] < 0) {
          number[graph.neighbour[p]] = 0;
          all.add(graph.neighbour[p]);
        }
      }
    }
    for (int k : MinimumDegree.order(graph.among(all.build().toArray(), number), nodes.length)) {
      order[done++] = nodes[k];
    }
  }
}
