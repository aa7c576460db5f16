<?xml version="1.0" encoding="UTF-8"?>
<features name="lcdgate-1.1.0" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="lcdgate-base" version="1.1.0" description="The API, core and the module profiles">
    <bundle>mvn:lcdgate/lcdgate.api/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.spi/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.core/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.profiles/1.1.0</bundle>
    <!-- Installed only in a Karaf that has no Declarative Services yet. -->
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
  </feature>
  <feature name="lcdgate-driver-hd44780" version="1.1.0" description="HD44780, SPLC780D and AIP31066 character controllers">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.hd44780/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.character/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-driver-st7036" version="1.1.0" description="The ST7036 character controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.st7036/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.character/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-driver-sbn1661" version="1.1.0" description="The SBN1661 dot-matrix controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.sbn1661/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-driver-pcf8576c" version="1.1.0" description="The PCF8576C segment controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.pcf8576c/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-gpio" version="1.1.0" description="A parallel bus on GPIO lines">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.gpio/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-pcf8574" version="1.1.0" description="A PCF8574 backpack on I2C">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.pcf8574/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-mcp230xx" version="1.1.0" description="An MCP23008 or MCP23017 on I2C">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.mcp230xx/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-spi" version="1.1.0" description="SPI">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.spi/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-softspi" version="1.1.0" description="SPI on GPIO lines">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.softspi/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-transport-i2c" version="1.1.0" description="A controller with I2C of its own">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.i2c/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.transport/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-linux" version="1.1.0" description="The kernel's I2C, SPI and GPIO devices">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.linux/1.1.0</bundle>
    <bundle dependency="true">mvn:net.java.dev.jna/jna/5.19.1</bundle>
  </feature>
  <feature name="lcdgate-emulator" version="1.1.0" description="Virtual boards, for device = emulator">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.emulator/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-shell" version="1.1.0" description="The lcd: commands">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.shell/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.frontend/1.1.0</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
  </feature>
  <feature name="lcdgate-pages" version="1.1.0" description="Screens from templates">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.pages/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-lcdproc" version="1.1.0" description="A server for LCDproc clients">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.lcdproc/1.1.0</bundle>
  </feature>
  <feature name="lcdgate-mqtt" version="1.1.0" description="Screens and status over MQTT">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.mqtt/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.frontend/1.1.0</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
    <bundle dependency="true">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/1.2.5</bundle>
  </feature>
  <feature name="lcdgate-http" version="1.1.0" description="The HTTP API and the web page">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.http/1.1.0</bundle>
    <bundle>mvn:lcdgate/lcdgate.support.frontend/1.1.0</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
  </feature>
  <feature name="lcdgate" version="1.1.0" description="All of lcdgate">
    <feature>lcdgate-driver-hd44780</feature>
    <feature>lcdgate-driver-st7036</feature>
    <feature>lcdgate-driver-sbn1661</feature>
    <feature>lcdgate-driver-pcf8576c</feature>
    <feature>lcdgate-transport-gpio</feature>
    <feature>lcdgate-transport-pcf8574</feature>
    <feature>lcdgate-transport-mcp230xx</feature>
    <feature>lcdgate-transport-spi</feature>
    <feature>lcdgate-transport-softspi</feature>
    <feature>lcdgate-transport-i2c</feature>
    <feature>lcdgate-linux</feature>
    <feature>lcdgate-emulator</feature>
    <feature>lcdgate-shell</feature>
    <feature>lcdgate-pages</feature>
    <feature>lcdgate-lcdproc</feature>
    <feature>lcdgate-mqtt</feature>
    <feature>lcdgate-http</feature>
  </feature>
</features>
