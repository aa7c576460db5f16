"""plant.py SECONDS MQTT MODBUS HTTP TOKEN: the PLC, the sensors, the browser and the operator.

Each second there are ten MQTT readings and one HTTP screen. Every ten seconds the operator changes
a set-point in the menu, and acknowledges a trip. Everything is on loopback.
"""

import http.client
import itertools
import json
import logging
import os
import struct
import subprocess
import sys
import threading
import time

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartTcpServer

SECONDS, MQTT, MODBUS, HTTP = map(int, sys.argv[1:5])
AUTHORIZATION = {"Authorization": "Bearer " + sys.argv[5]}
UP, ENTER, BACK = range(3)
RISING, FALLING = 1, 2
COUNT, SET_POINT = 0, 10
TICKS_A_ROUND = 100
PRESSES = {10: ENTER, 15: ENTER, 20: UP, 25: ENTER, 55: BACK, 90: ENTER}
TRIP = 65


def request(method: str, path: str, body: str | None = None) -> http.client.HTTPResponse:
    connection = http.client.HTTPConnection("127.0.0.1", HTTP)
    connection.request(method, path, body, AUTHORIZATION)
    return connection.getresponse()


def follow_events() -> None:
    for _ in request("GET", "/api/events"):
        pass


def move_key(keys: int, line: int, edge: int) -> None:
    """Writes a struct gpio_v2_line_event, which null-buses.c passes on as the kernel's."""
    with open(os.environ["KEY_LEVELS"], "r+b") as levels:
        levels.write(struct.pack("Q", (edge == RISING) << line))
    os.write(keys, struct.pack("QII32x", time.monotonic_ns(), edge, line))


def main() -> None:
    logging.disable()
    registers = ModbusSequentialDataBlock(0, [0] * 20)
    plc = ModbusServerContext(ModbusSlaveContext(hr=registers, zero_mode=True))
    server = {"context": plc, "address": ("127.0.0.1", MODBUS), "allow_reuse_address": True}
    threading.Thread(target=StartTcpServer, kwargs=server, daemon=True).start()
    threading.Thread(target=follow_events, daemon=True).start()
    keys = os.open(os.environ["KEY_EVENTS"], os.O_RDWR)
    publish = ["mosquitto_pub", "-h", "127.0.0.1", "-p", str(MQTT), "-t", "plant/pump", "-l"]
    began, trips, acknowledged = time.monotonic(), 0, 0
    with subprocess.Popen(publish, stdin=subprocess.PIPE, text=True) as sensors:
        for tick in itertools.takewhile(lambda _: time.monotonic() < began + SECONDS, itertools.count()):
            step = tick % TICKS_A_ROUND
            reading = {"flow": tick % 997 / 10, "state": 1, "trip": int(step == TRIP)}
            print(json.dumps(reading), file=sensors.stdin, flush=True)
            registers.setValues(COUNT, [tick % 65536])
            if step in PRESSES:
                move_key(keys, PRESSES[step], RISING)
            if step - 1 in PRESSES:
                move_key(keys, PRESSES[step - 1], FALLING)
            if step % 10 == 0:
                request("PUT", "/api/displays/cog/screens/count?ttl=5s", f"Tick\n{tick}").read()
            if step == 0:
                request("GET", "/metrics").read()
                request("GET", "/api/displays/graphic/glass.png").read()
            if step in (85, 99):
                waiting = b"unacknowledged" in request("GET", "/api/alarms").read()
                trips += step == 85 and waiting
                acknowledged += step == 99 and not waiting
            time.sleep(0.1)
    written = registers.getValues(SET_POINT)[0]
    print(f"{tick + 1} readings, {written} set-points written, {trips} trips, {acknowledged} acknowledged", flush=True)
    # pymodbus would wait for the gateway to hang up.
    os._exit(0 if written and trips and acknowledged else 1)


main()
