package lcdgate.modbus.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;

/** A TCP device whose registers hold their own address. It notes each request's PDU, in hex. */
final class FakePlc implements AutoCloseable {
  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<Socket> connections = new CopyOnWriteArrayList<>();

  /** From a request to its answer; an empty one is silence. */
  volatile UnaryOperator<String> behaviour = FakePlc::properly;

  private final ServerSocket entrance = Plant.listen();

  FakePlc() throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket peer = entrance.accept();
            connections.add(peer);
            inBackground(() -> serve(peer));
          }
        });
  }

  static String properly(String request) {
    if (!request.startsWith("03")) {
      return request.startsWith("10") ? request.substring(0, 10) : request;
    }
    int first = Integer.parseInt(request.substring(2, 6), 16);
    int count = Integer.parseInt(request.substring(6, 10), 16);
    StringBuilder answer = new StringBuilder("03%02x".formatted(2 * count));
    for (int i = 0; i < count; i++) {
      answer.append("%04x".formatted(first + i));
    }
    return answer.toString();
  }

  private static void inBackground(Callable<?> task) {
    new Thread(new FutureTask<>(task), "fake-plc").start();
  }

  private Void serve(Socket peer) throws IOException {
    try (peer) {
      DataInputStream in = new DataInputStream(peer.getInputStream());
      while (true) {
        int transactionAndProtocol = in.readInt();
        int length = in.readUnsignedShort();
        byte unit = in.readByte();
        String request = HexFormat.of().formatHex(in.readNBytes(length - 1));
        requests.add(request);
        byte[] pdu = HexFormat.of().parseHex(behaviour.apply(request));
        ByteBuffer frame = ByteBuffer.allocate(7 + pdu.length).putInt(transactionAndProtocol);
        frame.putShort((short) (pdu.length + 1)).put(unit).put(pdu);
        peer.getOutputStream().write(frame.array(), 0, pdu.length == 0 ? 0 : frame.limit());
      }
    }
  }

  String url() {
    return "url = tcp://127.0.0.1:" + entrance.getLocalPort();
  }

  List<String> writes() {
    return requests.stream().filter(request -> !request.startsWith("03")).toList();
  }

  void dropConnections() throws IOException {
    for (Socket peer : connections) {
      peer.close();
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    dropConnections();
  }
}
