package lcdgate.support.frontend;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import lcdgate.api.config.TextFile;
import org.jspecify.annotations.Nullable;

/** Sets up TLS from PEM files. Stateless. */
public final class PemFiles {
  private static final int MAX_BYTES = 1024 * 1024;
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END ", Pattern.DOTALL);
  private static final char[] IN_MEMORY = "lcdgate".toCharArray();
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

  private record Block(String label, String body) {
    byte[] bytes() {
      return Base64.getMimeDecoder().decode(body);
    }
  }

  private PemFiles() {}

  /**
   * Reads the files, which blocks on the file system.
   *
   * @param ca whom to trust; null for the JVM's own authorities
   * @param certificate this side's certificate and then its chain; null for none
   * @param key its key as PKCS#8, PKCS#1 or SEC1, without a pass phrase; null if it is in the
   *     certificate's file
   * @throws IOException with a message that names the file and the cause, and never its content
   */
  public static SSLContext context(
      @Nullable Path ca, @Nullable Path certificate, @Nullable Path key) throws IOException {
    if (certificate == null && key != null) {
      throw new IOException("the key " + key + " needs a certificate");
    }
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          certificate == null ? null : identity(certificate, key == null ? certificate : key),
          ca == null ? null : trust(ca),
          null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IOException("TLS cannot be set up: " + e.getMessage(), e);
    }
  }

  private static TrustManager[] trust(Path ca) throws IOException, GeneralSecurityException {
    KeyStore store = emptyStore();
    for (Certificate authority : certificates(ca)) {
      store.setCertificateEntry("ca" + store.size(), authority);
    }
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  private static KeyManager[] identity(Path certificate, Path keyFile)
      throws IOException, GeneralSecurityException {
    List<Certificate> chain = certificates(certificate);
    Block key = keyBlock(keyFile);
    KeyStore store = emptyStore();
    PrivateKey matching =
        matchingKey(key, chain.get(0).getPublicKey())
            .orElseThrow(
                () ->
                    new IOException(
                        keyFile + " is not the key of the first certificate in " + certificate));
    store.setKeyEntry("own", matching, IN_MEMORY, chain.toArray(Certificate[]::new));
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, IN_MEMORY);
    return factory.getKeyManagers();
  }

  /** JKS, because PKCS12 would spend seconds of a small CPU on guarding a key in memory. */
  private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  private static List<Certificate> certificates(Path file) throws IOException {
    List<Certificate> certificates = new ArrayList<>();
    for (Block block : blocks(file)) {
      if (block.label().equals("CERTIFICATE")) {
        try {
          certificates.add(
              CertificateFactory.getInstance("X.509")
                  .generateCertificate(new ByteArrayInputStream(block.bytes())));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
          throw new IOException(
              "certificate " + (certificates.size() + 1) + " in " + file + " is damaged", e);
        }
      }
    }
    if (certificates.isEmpty()) {
      throw new IOException(
          file + " holds no PEM certificate (convert DER with: openssl x509 -inform der -in FILE)");
    }
    return certificates;
  }

  private static Block keyBlock(Path file) throws IOException {
    Block key =
        blocks(file).stream()
            .filter(block -> block.label().endsWith("PRIVATE KEY"))
            .findFirst()
            .orElseThrow(() -> new IOException(file + " holds no PEM private key"));
    if (key.label().startsWith("ENCRYPTED") || key.body().contains("Proc-Type:")) {
      throw new IOException(
          file + " has a pass phrase (remove it with: openssl pkey -in FILE -out plain.key)");
    }
    return key;
  }

  private static List<Block> blocks(Path file) throws IOException {
    return BLOCK
        .matcher(TextFile.read(file, MAX_BYTES))
        .results()
        .map(found -> new Block(found.group(1), found.group(2)))
        .toList();
  }

  /** A key that does not match would otherwise show only as a failed handshake on the far side. */
  private static Optional<PrivateKey> matchingKey(Block block, PublicKey publicKey) {
    try {
      byte[] pkcs8 =
          block.label().equals("PRIVATE KEY") ? block.bytes() : asPkcs8(block.bytes(), publicKey);
      PrivateKey key =
          KeyFactory.getInstance(publicKey.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      return signsFor(key, publicKey) ? Optional.of(key) : Optional.empty();
    } catch (GeneralSecurityException | IllegalArgumentException damagedOrOfAnotherKind) {
      return Optional.empty();
    }
  }

  private static boolean signsFor(PrivateKey key, PublicKey publicKey)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (publicKey.getAlgorithm()) {
              case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> publicKey.getAlgorithm();
            });
    signature.initSign(key);
    signature.update(VERSION_0);
    byte[] signed = signature.sign();
    signature.initVerify(publicKey);
    signature.update(VERSION_0);
    return signature.verify(signed);
  }

  /** PKCS#8 is a bare key behind the algorithm identifier that also opens the public key. */
  private static byte[] asPkcs8(byte[] bareKey, PublicKey publicKey) {
    byte[] info = publicKey.getEncoded();
    int start = 2 + (info[1] < 0 ? info[1] & 0x7F : 0);
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
    return der(SEQUENCE, VERSION_0, algorithm, der(OCTET_STRING, bareKey));
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    int lengthBytes = length < 0x80 ? 0 : length < 0x100 ? 1 : 2;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    out.write(lengthBytes == 0 ? length : 0x80 | lengthBytes);
    for (int i = lengthBytes - 1; i >= 0; i--) {
      out.write(length >> (8 * i));
    }
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
