package dev.corridor.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * Finds a size for each node of a graph, given wanted ratios along its edges, by weighted least
 * squares on the logarithms. With rows and columns as nodes this is the scaling of Curtis and Reid.
 *
 * <p>The search starts from a spanning tree that meets its ratios exactly. Multiplying one node's
 * ratios by a factor therefore multiplies its size by that factor, however early the search stops.
 */
final class Balance {
  /** The search ends when no node is pulled by more than this, in bits. */
  private static final double SETTLED = 0.05;

  /** What is left after this many steps varies slowly along the graph, and distorts no ratio. */
  private static final int MOST_STEPS = 100;

  /** An edge that misses its ratio by this many bits is an outlier. */
  private static final double FAR_OFF = 12;

  private final int nodes;
  private final int[] above;
  private final int[] below;
  private final double[] bits;
  private final float[] weight;
  private int edges;

  Balance(int nodes, int mostEdges) {
    this.nodes = nodes;
    above = new int[mostEdges];
    below = new int[mostEdges];
    bits = new double[mostEdges];
    weight = new float[mostEdges];
  }

  /** Returns the logarithm to base 2 of a number's size. */
  static double bits(double value) {
    return Math.log(Math.abs(value)) / Math.log(2);
  }

  /** Asks that one node be |ratio| times as large as another. */
  void add(int larger, int smaller, double ratio, float importance) {
    above[edges] = larger;
    below[edges] = smaller;
    bits[edges] = bits(ratio);
    weight[edges++] = importance;
  }

  /**
   * Returns each node's size in bits. Edges up to some importance are left out if they are far off.
   */
  double[] solve(float dispensable) {
    double[] size = alongTree();
    relax(size);
    boolean hasOutliers = false;
    for (int e = 0; e < edges; e++) {
      if (weight[e] <= dispensable
          && Math.abs(bits[e] - size[above[e]] + size[below[e]]) > FAR_OFF) {
        weight[e] = 0;
        hasOutliers = true;
      }
    }
    if (hasOutliers) {
      relax(size);
    }
    return size;
  }

  /** Moves the sizes by conjugate gradients, with a diagonal preconditioner. */
  private void relax(double[] size) {
    double[] pull = new double[nodes];
    double[] stiffness = new double[nodes];
    for (int e = 0; e < edges; e++) {
      double force = weight[e] * (bits[e] - size[above[e]] + size[below[e]]);
      pull[above[e]] += force;
      pull[below[e]] -= force;
      stiffness[above[e]] += weight[e];
      stiffness[below[e]] += weight[e];
    }
    double[] direction = new double[nodes];
    double[] image = new double[nodes];
    double lastEnergy = POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double energy = 0;
      boolean settled = true;
      for (int v = 0; v < nodes; v++) {
        image[v] = pull[v] == 0 ? 0 : pull[v] / stiffness[v];
        energy += pull[v] * image[v];
        settled &= Math.abs(image[v]) <= SETTLED;
      }
      if (settled) {
        break;
      }
      double memory = energy / lastEnergy;
      for (int v = 0; v < nodes; v++) {
        direction[v] = image[v] + memory * direction[v];
      }
      double length = energy / stretch(direction, image);
      for (int v = 0; v < nodes; v++) {
        size[v] += length * direction[v];
        pull[v] -= length * image[v];
      }
      lastEnergy = energy;
    }
  }

  /** Writes the graph's Laplacian times a direction into an array, and returns their product. */
  private double stretch(double[] direction, double[] image) {
    Arrays.fill(image, 0);
    double product = 0;
    for (int e = 0; e < edges; e++) {
      double difference = direction[above[e]] - direction[below[e]];
      double force = weight[e] * difference;
      image[above[e]] += force;
      image[below[e]] -= force;
      product += force * difference;
    }
    return product;
  }

  /** Goes breadth first, since errors add up along a path. */
  private double[] alongTree() {
    int[] first = new int[nodes + 1];
    for (int e = 0; e < edges; e++) {
      first[above[e] + 1]++;
      first[below[e] + 1]++;
    }
    for (int v = 0; v < nodes; v++) {
      first[v + 1] += first[v];
    }
    int[] next = first.clone();
    int[] incident = new int[2 * edges];
    for (int e = 0; e < edges; e++) {
      incident[next[above[e]]++] = e;
      incident[next[below[e]]++] = e;
    }
    double[] size = new double[nodes];
    boolean[] seen = new boolean[nodes];
    int[] queue = new int[nodes];
    int tail = 0;
    for (int root = 0, head = 0; root < nodes; root++) {
      if (!seen[root]) {
        seen[root] = true;
        queue[tail++] = root;
      }
      for (; head < tail; head++) {
        int v = queue[head];
        for (int k = first[v]; k < first[v + 1]; k++) {
          int e = incident[k];
          int other = above[e] == v ? below[e] : above[e];
          if (!seen[other]) {
            seen[other] = true;
            size[other] = size[v] + (above[e] == v ? -bits[e] : bits[e]);
            queue[tail++] = other;
          }
        }
      }
    }
    return size;
  }
}
