package dev.corridor.analysis;

import dev.corridor.core.Activity;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.formats.ResultJson;
import dev.corridor.gate.Evidence;
import dev.corridor.refinement.Observer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Passes a running analysis on: witnesses to a certificate, checkpoints to a file, progress to a
 * listener.
 */
final class Recorder implements Observer, AutoCloseable {
  private static final double PROGRESS_SECONDS = 0.2;

  private final @Nullable Path checkpoint;

  private final @Nullable CertificateWriter witnesses;
  private final @Nullable Consumer<Activity> listener;
  private final Consumer<Supplier<Result>> watcher;
  private final UnaryOperator<Result> finish;
  private final Checkpoints checkpoints;
  private final long start = System.nanoTime();
  private double nextProgress;

  Recorder(
      ParametricProgram program,
      @Nullable Path checkpoint,
      @Nullable Path certificate,
      @Nullable Consumer<Activity> listener,
      Consumer<Supplier<Result>> watcher,
      UnaryOperator<Result> finish,
      Consumer<String> warnings) {

    this.checkpoint = checkpoint;

    this.listener = listener;
    this.watcher = watcher;
    this.finish = finish;
    checkpoints = new Checkpoints(checkpoint, warnings);
    witnesses = certificate == null ? null : new CertificateWriter(certificate, program);
  }

  @Override
  public Optional<Consumer<Evidence>> witnesses() {
    return Optional.ofNullable(witnesses).map(writer -> writer::add);
  }

  @Override
  public void tick(Supplier<Activity> activity, Supplier<Result> soFar) {
    watcher.accept(() -> finish.apply(soFar.get()));
    if (listener != null && elapsed() >= nextProgress) {
      listener.accept(activity.get());
      nextProgress = elapsed() + PROGRESS_SECONDS;
    }
    checkpoints.writeIfDue(file -> ResultJson.write(finish.apply(soFar.get()), file));
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Writes the certificate for the final band, and returns that band with its inputs recorded. */
  Result complete(Result band) {
    Result result = finish.apply(band);
    if (witnesses != null) {
      try {
        witnesses.finish(result);
      } catch (InputException e) {
        if (checkpoint != null) {
          ResultJson.write(result, checkpoint);
        }
        throw e;
      }
    }
    return result;
  }

  @Override
  public void close() {
    if (witnesses != null) {
      witnesses.close();
    }
  }
}
