package lcdgate.http.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import lcdgate.api.config.TextFile;

/** The secret that a client must present. */
public final class Token {
  static final String RULE = "must be up to 1024 printable ASCII characters, without spaces";

  private static final int LONGEST = 1024;
  private static final int RANDOM_BYTES = 24;
  private static final String SCHEME = "Bearer ";
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rw-------");

  private final byte[] secret;

  public Token(String secret) {
    this.secret = secret.getBytes(UTF_8);
  }

  static boolean isSendable(String text) {
    return text.length() <= LONGEST && text.chars().allMatch(c -> c > ' ' && c <= '~');
  }

  /** The token in a file, to which a random one is written first if it holds none. */
  static Token keptIn(Path file) throws IOException {
    String text = Files.exists(file) ? TextFile.read(file, 4 * LONGEST).strip() : "";
    if (!isSendable(text)) {
      throw new IOException("the token in " + file + " " + RULE);
    }
    try {
      if (text.isEmpty()) {
        return new Token(writeRandom(file));
      }
      if (!OWNER_ONLY.containsAll(Files.getPosixFilePermissions(file))) {
        Files.setPosixFilePermissions(file, OWNER_ONLY);
      }
      return new Token(text);
    } catch (IOException | UnsupportedOperationException e) {
      throw new IOException(
          "no token is configured, and " + file + " cannot be written for its owner only", e);
    }
  }

  private static String writeRandom(Path file) throws IOException {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String text = HexFormat.of().formatHex(random);
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.deleteIfExists(draft);
    Files.createFile(draft, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    Files.writeString(draft, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return text;
  }

  /** Judges an Authorization header, in a time that depends only on that header's length. */
  boolean admits(String authorization) {
    return authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            authorization.substring(SCHEME.length()).strip().getBytes(UTF_8), secret);
  }
}
