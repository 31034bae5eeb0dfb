package dev.corridor.cli.internal;

import dev.corridor.core.Parameter;
import dev.corridor.formats.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The folder that gets each parameter's band as an ordinary result, and perhaps its certificate.
 */
final class BandFiles {
  private static final int LONGEST_STEM = 60;

  private final Path folder;
  private final Map<String, String> stems = new HashMap<>();

  /** Names the files, so that no parameter's name leads out of the folder or to another's file. */
  BandFiles(Path folder, List<Parameter> parameters) {
    this.folder = folder;
    Set<String> taken = new HashSet<>();
    for (Parameter parameter : parameters) {
      String plain = parameter.name().replaceAll("[^\\p{L}\\p{N}]+", "_");
      plain =
          plain.substring(
              0,
              plain.offsetByCodePoints(
                  0, Math.min(LONGEST_STEM, plain.codePointCount(0, plain.length()))));
      String stem = plain;
      for (int k = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); k++) {
        stem = plain + "-" + k;
      }
      stems.put(parameter.name(), stem);
    }
  }

  /** Makes the folder, and refuses a file that cannot be written or is one of the others. */
  void prepare(List<Path> others, boolean withCertificates) {
    OutputFiles.createFolder(folder);
    List<Path> taken = new ArrayList<>(others);
    for (String name : stems.keySet()) {
      OutputOptions.claim(result(name), taken);
      if (withCertificates) {
        OutputOptions.claim(certificate(name), taken);
      }
    }
  }

  Path result(String name) {
    return folder.resolve(stems.get(name) + ".json");
  }

  Path certificate(String name) {
    return folder.resolve(stems.get(name) + ".jsonl.gz");
  }
}
