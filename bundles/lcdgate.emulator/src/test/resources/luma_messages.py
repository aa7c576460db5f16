"""luma_messages.py DEVICE WIDTH HEIGHT: prints the I2C messages by which luma.oled shows a picture.

The picture is on standard input, as rows of # and dots. Each message is a line of hex digits.
"""

import sys

import luma.oled.device
from PIL import Image


class Recorder:
    def command(self, *values: int) -> None:
        print(bytes([0x00, *values]).hex())

    def data(self, values: list[int]) -> None:
        print(bytes([0x40, *values]).hex())

    def cleanup(self) -> None:
        pass


name, width, height = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
picture = Image.new("1", (width, height))
picture.putdata([255 * (dot == "#") for dot in "".join(sys.stdin.read().split())])
device = getattr(luma.oled.device, name)(Recorder(), width=width, height=height)
device.persist = True
device.display(picture)
