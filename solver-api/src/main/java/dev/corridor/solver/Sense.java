package dev.corridor.solver;

/** Whether the objective is minimised or maximised. */
public enum Sense {
  /** Minimise. */
  MIN,
  /** Maximise. */
  MAX;

  /** Returns the factor that turns the objective into one to minimise: 1 or −1. */
  public double sign() {
    return this == MIN ? 1 : -1;
  }
}
