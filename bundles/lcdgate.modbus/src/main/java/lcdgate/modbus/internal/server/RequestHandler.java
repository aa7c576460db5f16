package lcdgate.modbus.internal.server;

import static lcdgate.modbus.internal.field.Table.COIL;
import static lcdgate.modbus.internal.field.Table.HOLDING;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.ModbusPduSerializer.DefaultResponseSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.MaskWriteRegisterRequest;
import com.digitalpetri.modbus.pdu.MaskWriteRegisterResponse;
import com.digitalpetri.modbus.pdu.ModbusPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadWriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadWriteMultipleRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterResponse;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.RefusedException;
import lcdgate.modbus.internal.device.TcpFrame;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.field.Span;
import lcdgate.modbus.internal.field.Table;

/** Answers requests from the store. A request that is refused changes nothing. */
record RequestHandler(RegisterStore store, DeviceHealth health) {
  /** The protocol's limit. That for registers follows from the longest frame. */
  private static final int MOST_COILS_WRITTEN = 1968;

  private static final int COIL_ON = 0xFF00;

  ByteBuffer answer(ByteBuffer request) {
    health.countRequest();
    int function = Byte.toUnsignedInt(request.get(0));
    ByteBuffer answer = ByteBuffer.allocate(TcpFrame.LONGEST_PDU);
    RefusedException refusal;
    try {
      ModbusPdu decoded = DefaultRequestSerializer.INSTANCE.decode(function, request);
      require(!request.hasRemaining());
      DefaultResponseSerializer.INSTANCE.encode(carryOut(decoded), answer);
      return answer.flip();
    } catch (RefusedException e) {
      refusal = e;
    } catch (ModbusException unknownFunction) {
      refusal = new RefusedException(ExceptionCode.ILLEGAL_FUNCTION);
    } catch (BufferUnderflowException tooShort) {
      refusal = new RefusedException(ExceptionCode.ILLEGAL_DATA_VALUE);
    }
    String cause = "refused function " + function + ": " + refusal.getMessage();
    health.countError(cause);
    health.warnOnce(cause);
    return answer.put((byte) (function | RefusedException.FLAG)).put((byte) refusal.code()).flip();
  }

  private ModbusPdu carryOut(ModbusPdu request) throws RefusedException {
    if (request instanceof ReadHoldingRegistersRequest read) {
      return new ReadHoldingRegistersResponse(read(span(HOLDING, read.address(), read.quantity())));
    } else if (request instanceof ReadCoilsRequest read) {
      return new ReadCoilsResponse(read(span(COIL, read.address(), read.quantity())));
    } else if (request instanceof WriteSingleRegisterRequest write) {
      store.write(
          span(HOLDING, write.address(), 1), new int[] {write.value()}, ModbusField.ALL_BITS);
      return new WriteSingleRegisterResponse(write.address(), write.value());
    } else if (request instanceof WriteSingleCoilRequest write) {
      require(write.value() == 0 || write.value() == COIL_ON);
      store.write(span(COIL, write.address(), 1), new int[] {write.value() / COIL_ON}, 1);
      return new WriteSingleCoilResponse(write.address(), write.value());
    } else if (request instanceof WriteMultipleRegistersRequest write) {
      write(span(HOLDING, write.address(), write.quantity()), write.values());
      return new WriteMultipleRegistersResponse(write.address(), write.quantity());
    } else if (request instanceof WriteMultipleCoilsRequest write) {
      require(write.quantity() <= MOST_COILS_WRITTEN);
      write(span(COIL, write.address(), write.quantity()), write.values());
      return new WriteMultipleCoilsResponse(write.address(), write.quantity());
    } else if (request instanceof MaskWriteRegisterRequest write) {
      store.write(span(HOLDING, write.address(), 1), new int[] {write.orMask()}, ~write.andMask());
      return new MaskWriteRegisterResponse(write.address(), write.andMask(), write.orMask());
    } else if (request instanceof ReadWriteMultipleRegistersRequest both) {
      Span toRead = span(HOLDING, both.readAddress(), both.readQuantity());
      write(span(HOLDING, both.writeAddress(), both.writeQuantity()), both.values());
      return new ReadWriteMultipleRegistersResponse(read(toRead));
    }
    throw new RefusedException(ExceptionCode.ILLEGAL_FUNCTION);
  }

  private byte[] read(Span span) {
    return span.pack(store.read(span));
  }

  private void write(Span span, byte[] data) throws RefusedException {
    require(data.length == span.bytes());
    store.write(span, span.unpack(data), ModbusField.ALL_BITS);
  }

  private static Span span(Table table, int first, int count) throws RefusedException {
    require(count >= 1 && count <= table.longestRead());
    if (first + count > Table.SIZE) {
      throw new RefusedException(ExceptionCode.ILLEGAL_DATA_ADDRESS);
    }
    return new Span(table, first, count);
  }

  private static void require(boolean wellFormed) throws RefusedException {
    if (!wellFormed) {
      throw new RefusedException(ExceptionCode.ILLEGAL_DATA_VALUE);
    }
  }
}
