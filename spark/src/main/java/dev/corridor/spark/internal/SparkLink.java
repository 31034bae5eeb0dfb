package dev.corridor.spark.internal;

import dev.corridor.core.InputException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The connection to Spark. It is made only once the input has been read and found good. */
final class SparkLink implements AutoCloseable {
  private static final String TASK_CORES = "spark.task.cpus";

  private final SparkConf settings;
  private @Nullable JavaSparkContext context;

  SparkLink(SparkConf settings) {
    this.settings = settings;
  }

  int taskCores() {
    return settings.getInt(TASK_CORES, 1);
  }

  /** Connects and broadcasts the workshop. Call it once. */
  Cluster open(Workshop workshop, int threads, OptionalInt tasks) {
    settings
        .setIfMissing("spark.app.name", "corridor")
        .setIfMissing("spark.log.level", "WARN")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .setIfMissing(TASK_CORES, String.valueOf(threads));
    // Spark tells the number of cores only while this is not set, and no job here has a use for it.
    settings.remove("spark.default.parallelism");
    JavaSparkContext spark = connect();
    context = spark;
    Broadcast<Workshop> shared = spark.broadcast(workshop);
    return new Cluster() {
      @Override
      public int slots() {
        // Executors come and go, and at the start none may have registered yet.
        int cores = Math.max(cores(spark), settings.getInt("spark.cores.max", 0));
        return tasks.orElse(Math.max(1, cores / taskCores()));
      }

      @Override
      public Future<List<byte[]>> submit(Order order) {
        try {
          return start(spark, shared, Wire.write(order));
        } catch (IllegalStateException stopped) {
          return CompletableFuture.failedFuture(stopped);
        }
      }
    };
  }

  private JavaSparkContext connect() {
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new InputException("Spark could not start: " + Driver.firstLine(e), e);
    }
  }

  private static int cores(JavaSparkContext spark) {
    try {
      return spark.defaultParallelism();
    } catch (IllegalStateException stopped) {
      return 0;
    }
  }

  /** Each order is a job of its own, so that no reply waits for a slower one. */
  private static Future<List<byte[]>> start(
      JavaSparkContext spark, Broadcast<Workshop> shared, byte[] order) {
    return spark
        .parallelize(List.of(0), 1)
        .map(unused -> shared.value().fill(order, TaskContext.get()::isInterrupted))
        .collectAsync();
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
