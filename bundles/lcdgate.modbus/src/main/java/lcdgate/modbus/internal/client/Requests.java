package lcdgate.modbus.internal.client;

import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.MaskWriteRegisterRequest;
import com.digitalpetri.modbus.pdu.ModbusPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import lcdgate.modbus.internal.client.Channel.NoAnswerException;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.RefusedException;
import lcdgate.modbus.internal.device.TcpFrame;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.field.Span;

/** Makes single requests to a device, checks that each answer fits, and counts them. */
record Requests(Channel channel, DeviceSettings device, DeviceHealth health) {
  private static final int LONGEST_WRITE = 123;

  /** The function code, the address and the count. */
  private static final int CONFIRMATION_BYTES = 5;

  int[] read(Span span) throws IOException {
    ModbusPdu request =
        switch (span.table()) {
          case COIL -> new ReadCoilsRequest(span.first(), span.count());
          case DISCRETE -> new ReadDiscreteInputsRequest(span.first(), span.count());
          case INPUT -> new ReadInputRegistersRequest(span.first(), span.count());
          case HOLDING -> new ReadHoldingRegistersRequest(span.first(), span.count());
        };
    ByteBuffer start =
        ByteBuffer.wrap(new byte[] {(byte) request.getFunctionCode(), (byte) span.bytes()});
    byte[] data = new byte[span.bytes()];
    exchange(encode(request), start, data.length).get(start.limit(), data);
    return span.unpack(data);
  }

  /** A single bit is set by the device itself: reading and writing back could undo its changes. */
  void write(Span span, int[] content, int mask) throws IOException {
    if (span.count() > LONGEST_WRITE) {
      throw new IOException("one request writes at most " + LONGEST_WRITE + " registers");
    }
    ModbusPdu request;
    if (span.table().holdsBits()) {
      request = new WriteSingleCoilRequest(span.first(), content[0] == 1);
    } else if (mask != ModbusField.ALL_BITS) {
      request = new MaskWriteRegisterRequest(span.first(), ~mask, content[0]);
    } else if (span.count() == 1) {
      request = new WriteSingleRegisterRequest(span.first(), content[0]);
    } else {
      request = new WriteMultipleRegistersRequest(span.first(), span.count(), span.pack(content));
    }
    ByteBuffer pdu = encode(request);
    exchange(pdu, span.count() == 1 ? pdu : pdu.slice(0, CONFIRMATION_BYTES), 0);
  }

  private static ByteBuffer encode(ModbusPdu request) {
    ByteBuffer pdu = ByteBuffer.allocate(TcpFrame.LONGEST_PDU);
    try {
      DefaultRequestSerializer.INSTANCE.encode(request, pdu);
    } catch (ModbusException unknownFunction) {
      throw new IllegalStateException(unknownFunction);
    }
    return pdu.flip();
  }

  /** The answer must be {@code start} and then so many bytes of data. */
  private ByteBuffer exchange(ByteBuffer request, ByteBuffer start, int dataBytes)
      throws IOException {
    health.countRequest();
    try {
      ByteBuffer answer = channel.exchange(device, request, dataBytes > 0);
      if (answer.limit() == 2 && answer.get(0) == (byte) (request.get(0) | RefusedException.FLAG)) {
        throw new RefusedException(Byte.toUnsignedInt(answer.get(1)));
      } else if (answer.limit() != start.limit() + dataBytes
          || !answer.slice(0, start.limit()).equals(start)) {
        throw new NoAnswerException("its answer does not fit the request");
      }
      return answer;
    } catch (IOException e) {
      health.countError(String.valueOf(e.getMessage()));
      throw e;
    }
  }
}
