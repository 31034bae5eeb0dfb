package dev.corridor.toolkit;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Values by key, each computed once however many threads ask for it. No lock is held while a value
 * is computed. Thread-safe.
 */
public final class ComputeOnce<K extends Comparable<K>, V> {
  private final NavigableMap<K, V> kept = new ConcurrentSkipListMap<>();
  private final Map<K, CompletableFuture<Optional<V>>> running = new HashMap<>();

  /** Creates an empty store. */
  public ComputeOnce() {}

  /** Returns the value of a key, which is computed unless it is kept or being computed. */
  public V get(K key, Supplier<V> compute) {
    return get(key, value -> true, compute);
  }

  /**
   * The same, but a kept value that is not good enough is computed again. If a computation throws,
   * nothing is kept, and a thread that waited for it computes in its turn.
   */
  public V get(K key, Predicate<V> isGoodEnough, Supplier<V> compute) {
    CompletableFuture<Optional<V>> mine = new CompletableFuture<>();
    CompletableFuture<Optional<V>> other;
    synchronized (this) {
      V value = kept.get(key);
      if (value != null && isGoodEnough.test(value)) {
        return value;
      }
      other = running.putIfAbsent(key, mine);
    }
    if (other != null) {
      return other.join().orElseGet(() -> get(key, isGoodEnough, compute));
    }
    Optional<V> found = Optional.empty();
    try {
      found = Optional.of(compute.get());
      return found.get();
    } finally {
      synchronized (this) {
        found.ifPresent(value -> kept.put(key, value));
        running.remove(key);
      }
      mine.complete(found);
    }
  }

  /** Returns whether a thread is computing the value of a key. */
  public synchronized boolean isRunning(K key) {
    return running.containsKey(key);
  }

  /** Waits until the computation of a key that is under way, if there is one, has ended. */
  public void await(K key) {
    CompletableFuture<Optional<V>> other;
    synchronized (this) {
      other = running.get(key);
    }
    if (other != null) {
      other.join();
    }
  }

  /** Returns the values that are kept, as a live view. One that is removed is computed anew. */
  public NavigableMap<K, V> kept() {
    return kept;
  }
}
