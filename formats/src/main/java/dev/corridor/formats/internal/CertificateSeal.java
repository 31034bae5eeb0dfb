package dev.corridor.formats.internal;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** The count and digest in a certificate's last line, which cover every line before it. */
public final class CertificateSeal {
  private final MessageDigest sha;
  private int records = -1;

  public CertificateSeal() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds the header, or the next record. */
  public void add(byte[] line) {
    sha.update(line);
    sha.update((byte) '\n');
    records++;
  }

  public byte[] encode() {
    return CertificateJson.line(
        json -> {
          json.writeNumberField("records", records);
          json.writeStringField("sha256", digest());
        });
  }

  static boolean isTrailer(Map<String, String> fields) {
    return fields.containsKey("sha256") && !fields.containsKey("kind");
  }

  void requireMatch(Map<String, String> trailer) throws IOException {
    int stated = CertificateJson.count(trailer, "records");
    if (stated != records) {
      throw new IOException("the certificate should have " + stated + " records, not " + records);
    }
    if (!digest().equals(trailer.get("sha256"))) {
      throw new IOException("the digest does not match: the certificate was changed");
    }
  }

  private String digest() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
