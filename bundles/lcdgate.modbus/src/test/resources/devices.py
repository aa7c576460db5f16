"""Units 1 and 2 on pymodbus. The argument is a loopback port, or the path of a terminal."""

import asyncio
import struct
import sys

from pymodbus.datastore import (
    ModbusSequentialDataBlock,
    ModbusServerContext,
    ModbusSlaveContext,
    ModbusSparseDataBlock,
)
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer


def words(layout: str, value: object) -> list[int]:
    data = struct.pack(">" + layout, value)
    return list(struct.unpack(f">{len(data) // 2}H", data))


def unit(number: int) -> ModbusSlaveContext:
    # 0x0A0D and 0x1113 are line ends and flow control to a terminal that is not raw.
    holding = dict(enumerate([number, 0xFFFB, *words("f", 41.5), *words("q", -2), 0x0A0D, 0x1113]))
    holding.update(enumerate(words("6s", b"Pump"), 10))
    return ModbusSlaveContext(
        hr=ModbusSparseDataBlock(holding),
        ir=ModbusSequentialDataBlock(0, list(range(1000, 1300))),
        co=ModbusSequentialDataBlock(0, [False] * 9 + [True]),
        di=ModbusSequentialDataBlock(0, [True, False]),
        zero_mode=True,
    )


async def main(where: str) -> None:
    units = ModbusServerContext({1: unit(1), 2: unit(2)}, single=False)
    if where.isdigit():
        server = ModbusTcpServer(units, address=("127.0.0.1", int(where)))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
    else:
        server = ModbusSerialServer(units, ModbusRtuFramer, port=where, ignore_missing_slaves=True)
        await server.start()
        serving = asyncio.create_task(server.serve_forever())
    print("ready", flush=True)
    await serving


asyncio.run(main(sys.argv[1]))
