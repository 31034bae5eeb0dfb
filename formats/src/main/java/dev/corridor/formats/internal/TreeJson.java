package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Tree;
import dev.corridor.solver.SparseVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parts of a tree in a certificate: its conclusions, and each step as a line of its own. */
final class TreeJson {
  private TreeJson() {}

  static void writeConclusions(JsonGenerator json, List<Tree.Conclusion> conclusions)
      throws IOException {
    json.writeArrayFieldStart("conclusions");
    for (Tree.Conclusion conclusion : conclusions) {
      json.writeStartObject();
      json.writeStringField("kind", CertificateJson.word(conclusion.kind()));
      json.writeNumberField("from", conclusion.interval().from());
      json.writeNumberField("to", conclusion.interval().to());
      if (conclusion.line().isPresent()) {
        CertificateJson.write(json, "bernstein", conclusion.line().get().bernstein());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static List<Tree.Conclusion> readConclusions(byte[] line) throws IOException {
    List<Tree.Conclusion> conclusions = new ArrayList<>();
    try (JsonParser json = CertificateJson.at(line, "conclusions")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (conclusions.size() == Tree.MOST_CONCLUSIONS) {
          throw new Unpacked.TooLarge(
              "a tree has more conclusions than the limit of " + Tree.MOST_CONCLUSIONS);
        }
        conclusions.add(conclusion(json));
      }
    }
    return conclusions;
  }

  private static Tree.Conclusion conclusion(JsonParser json) throws IOException {
    CertificateJson.expect(json, JsonToken.START_OBJECT, "a conclusion, which is an object");
    Map<String, String> fields = new HashMap<>();
    double[] ends = {};
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (key.equals("bernstein")) {
        ends = CertificateJson.numbers(json, 2, () -> new IOException("a conclusion is no line"));
      } else {
        fields.put(key, json.getText());
        json.skipChildren();
      }
    }
    Claim.Kind[] kinds = {Claim.Kind.LOWER, Claim.Kind.INFEASIBLE};
    boolean isBound = CertificateJson.choice(fields, "kind", kinds).isBound();
    if (isBound && ends.length == 0) {
      throw new IOException("a lower conclusion needs \"bernstein\"");
    }
    return new Tree.Conclusion(
        CertificateJson.interval(fields, ""),
        isBound ? Optional.of(Polynomial.of(ends)) : Optional.empty());
  }

  static byte[] encode(Tree.Step step) {
    return CertificateJson.line(
        json -> {
          if (step instanceof Tree.Branch branch) {
            json.writeStringField("step", "branch");
            json.writeNumberField("column", branch.column());
            json.writeNumberField("below", branch.below());
          } else if (step instanceof Tree.Split split) {
            json.writeStringField("step", "split");
            json.writeNumberField("at", split.lambda());
          } else if (step instanceof Tree.RowLimits implied) {
            json.writeStringField("step", "row");
            json.writeNumberField("row", implied.row());
            json.writeStringField("side", implied.side().word());
            write(json, List.of(implied.limits()));
          } else if (step instanceof Tree.CostLimits implied) {
            json.writeStringField("step", "cost");
            json.writeNumberField("cutoff", implied.cutoff());
            write(json, List.of(implied.limits()));
          } else if (step instanceof Tree.Leaf leaf) {
            json.writeStringField("step", "leaf");
            write(json, leaf.duals());
          } else {
            json.writeStringField("step", "infeasible");
            write(json, ((Tree.InfeasibleLeaf) step).duals());
          }
        });
  }

  private static void write(JsonGenerator json, List<SparseVector> vectors) throws IOException {
    json.writeArrayFieldStart("vectors");
    for (SparseVector vector : vectors) {
      int[] indices = new int[vector.size()];
      double[] values = new double[vector.size()];
      Arrays.setAll(indices, vector::index);
      Arrays.setAll(values, vector::value);
      json.writeStartObject();
      json.writeFieldName("index");
      json.writeArray(indices, 0, indices.length);
      CertificateJson.write(json, "value", values);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static Tree.Step decode(byte[] line, CertificateHeader header) throws IOException {
    Map<String, String> fields = CertificateJson.fields(line);
    return switch (CertificateJson.text(fields, "step")) {
      case "branch" ->
          new Tree.Branch(
              CertificateJson.count(fields, "column"), CertificateJson.number(fields, "below"));
      case "split" -> new Tree.Split(CertificateJson.number(fields, "at"));
      case "row" ->
          new Tree.RowLimits(
              CertificateJson.count(fields, "row"),
              CertificateJson.choice(fields, "side", Side.values()),
              limits(line, header));
      case "cost" ->
          new Tree.CostLimits(CertificateJson.number(fields, "cutoff"), limits(line, header));
      case "leaf" -> new Tree.Leaf(vectors(line, header.rows()));
      case "infeasible" -> new Tree.InfeasibleLeaf(vectors(line, header.rows()));
      default -> throw new IOException("unknown value in \"step\"");
    };
  }

  private static SparseVector limits(byte[] line, CertificateHeader header) throws IOException {
    List<SparseVector> vectors = vectors(line, header.columnNames().size());
    if (vectors.size() != 1) {
      throw new IOException("a step that limits columns needs one vector");
    }
    return vectors.get(0);
  }

  private static List<SparseVector> vectors(byte[] line, int size) throws IOException {
    List<SparseVector> vectors = new ArrayList<>();
    try (JsonParser json = CertificateJson.at(line, "vectors")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        CertificateJson.requireRoomForLevel(vectors.size() / 2);
        vectors.add(CertificateJson.sparse(CertificateJson.lists(json, size), "value", size));
      }
    }
    return vectors;
  }
}
