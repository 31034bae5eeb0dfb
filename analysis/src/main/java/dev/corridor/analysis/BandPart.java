package dev.corridor.analysis;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.formats.Certificate;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.formats.CertificateWriter;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import java.util.Optional;

/** One of the many bands behind an answer while it is being made, with its certificate. */
abstract class BandPart {
  final ParametricProgram program;
  final Interval range;
  private final Optional<CertificateBundle> bundle;
  private final Optional<CertificateWriter> witnesses;
  private final Fingerprint fingerprint;

  BandPart(ParametricProgram program, Interval range, Optional<CertificateBundle> bundle) {
    this.program = program;
    this.range = range;
    this.bundle = bundle;
    witnesses = bundle.map(all -> all.writer(program));
    fingerprint = bundle.isPresent() ? Fingerprint.of(program) : new Fingerprint("", "");
  }

  /** Takes a claim that has passed a gate of this part's program, from any thread. */
  void add(Evidence evidence) {
    witnesses.ifPresent(writer -> writer.add(evidence));
  }

  /** Makes a band so far a part of the answer, and returns what is kept of it. */
  abstract Result show(Result band);

  /** The same for the last time, which completes the certificate. */
  final void finish(Result band) {
    Result kept = show(band);
    witnesses.ifPresent(writer -> bundle.orElseThrow().add(writer, kept));
  }

  /** Returns what is kept of a band. It was refined for a goal of its own, and may be open. */
  final Result labelled(Result.Builder kept, Result band) {
    return kept.stop(band.stop() == Stop.CONVERGED ? Stop.RESOLUTION : band.stop())
        .fingerprint(fingerprint)
        .build();
  }

  /** Returns a gate that fills this part with claims from elsewhere. */
  final Gate gate() {
    return Gate.of(new NaturalProgram(program, range), Optional.of(this::add));
  }

  /** Makes this part of what passes the gate again from an earlier certificate. */
  final void restore(Certificate certificate) {
    Gate gate = gate();
    certificate.forEach(
        evidence -> {
          Verdict unused = gate.offer(new Submission.Certified(evidence));
        });
    finish(gate.result().build());
  }
}
