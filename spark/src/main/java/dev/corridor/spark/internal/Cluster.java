package dev.corridor.spark.internal;

import java.util.List;
import java.util.concurrent.Future;

/** The machines that fill orders. */
interface Cluster {
  /** Returns how many orders should be out at a time. */
  int slots();

  /** Starts an order. The future holds one encoded {@link Reply}, or fails after all retries. */
  Future<List<byte[]>> submit(Order order);
}
