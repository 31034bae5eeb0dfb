package dev.corridor.formats.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sections of an LP file after the objective, each with every spelling of its heading. */
enum LpSection {
  ROWS(
      "",
      "subject to",
      "such that",
      "subjectto",
      "suchthat",
      "st",
      "s.t.",
      "st.",
      "s.t",
      "lazy constraints"),
  BOUNDS("", "bounds", "bound"),
  GENERAL_CONSTRAINTS(
      "general constraints",
      "general constraints",
      "general constraint",
      "gencons",
      "genconstrs",
      "g.c."),
  INTEGERS("", "generals", "general", "gen", "integers", "integer", "int"),
  BINARIES("", "binaries", "binary", "bin"),
  SEMI("", "semi-continuous", "semicontinuous", "semi continuous", "semis", "semi"),
  SEMI_INTEGERS("", "semi-integer", "semi integer"),
  SOS("", "sos", "sos1", "sos2"),
  PIECEWISE("piecewise-linear functions", "pwlobj", "pwl"),
  CUTS("user cuts", "user cuts"),
  SCENARIOS("scenarios", "scenario"),
  END("", "end");

  /** What the section holds if that cannot be bounded, and otherwise nothing. */
  final String unsupported;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> spellings;

  LpSection(String unsupported, String... spellings) {
    this.unsupported = unsupported;
    this.spellings = List.of(spellings);
  }

  /** Returns the sections by their spellings, in lower case and with single spaces. */
  static Map<String, LpSection> bySpelling() {
    Map<String, LpSection> sections = new HashMap<>();
    for (LpSection section : values()) {
      for (String spelling : section.spellings) {
        sections.put(spelling, section);
      }
    }
    return sections;
  }
}
