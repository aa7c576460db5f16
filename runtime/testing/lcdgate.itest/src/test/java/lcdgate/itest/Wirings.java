package lcdgate.itest;

/** The five modules on their usual buses, as the lines of a display's file. */
final class Wirings {
  static final String WIDE = "module=JHD824B\ntransport=pcf8574\naddress=0x27";
  static final String SMALL =
      "module=JHB0802A\ntransport=gpio\npin.rs=25\npin.e=24\npin.data=23,17,18,22";
  static final String COG = "module=JHG1202A\ntransport=spi\npin.rs=5\npin.reset=6";
  static final String GRAPHIC =
      "module=JHB12232A\ntransport=gpio\npin.rs=10\npin.e=8\npin.e2=9\npin.data=0,1,2,3,4,5,6,7";
  static final String SEGMENT = "module=JHB7019A\ntransport=i2c";

  private Wirings() {}
}
