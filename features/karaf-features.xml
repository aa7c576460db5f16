<?xml version="1.0" encoding="UTF-8"?>
<features name="lcdgate-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="lcdgate-base" version="${project.version}" description="The API, core and the module profiles">
    <bundle>mvn:lcdgate/lcdgate.api/${project.version}</bundle>
    <bundle>mvn:lcdgate/lcdgate.spi/${project.version}</bundle>
    <bundle>mvn:lcdgate/lcdgate.core/${project.version}</bundle>
    <bundle>mvn:lcdgate/lcdgate.profiles/${project.version}</bundle>
    <!-- Karaf installs each of these only when a bundle needs it and none provides it yet. -->
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.character/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.config/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.frontend/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.menu/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.paged/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.store/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.transport/${project.version}</bundle>
    <bundle dependency="true">mvn:lcdgate/lcdgate.support.values/${project.version}</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
    <bundle dependency="true">mvn:net.java.dev.jna/jna/5.19.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/1.2.5</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
  </feature>
  <feature name="lcdgate-driver-hd44780" version="${project.version}" description="HD44780 character controllers and their clones">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.hd44780/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-st7036" version="${project.version}" description="The ST7036 character controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.st7036/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-aip31068" version="${project.version}" description="The AiP31068 character controller, on I2C">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.aip31068/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-sbn1661" version="${project.version}" description="The SBN1661 dot-matrix controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.sbn1661/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-ssd1306" version="${project.version}" description="SSD1306, SSD1309, SSD1315 and SH1106 OLED controllers">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.ssd1306/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-st7565" version="${project.version}" description="ST7565 and ST7567 dot-matrix controllers">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.st7565/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-driver-pcf8576c" version="${project.version}" description="The PCF8576C segment controller">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.driver.pcf8576c/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-gpio" version="${project.version}" description="A parallel bus on GPIO lines">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.gpio/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-pcf8574" version="${project.version}" description="A PCF8574 backpack on I2C">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.pcf8574/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-mcp230xx" version="${project.version}" description="An MCP23008 or MCP23017 on I2C">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.mcp230xx/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-spi" version="${project.version}" description="SPI">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.spi/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-softspi" version="${project.version}" description="SPI on GPIO lines">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.softspi/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-transport-i2c" version="${project.version}" description="A controller with I2C of its own">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.transport.i2c/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-linux" version="${project.version}" description="The kernel's I2C, SPI and GPIO devices">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.linux/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-emulator" version="${project.version}" description="Virtual boards, for device = emulator">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.emulator/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-shell" version="${project.version}" description="The lcd: commands">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.shell/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-pages" version="${project.version}" description="Screens from templates">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.pages/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-lcdproc" version="${project.version}" description="A server for LCDproc clients">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.lcdproc/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-mqtt" version="${project.version}" description="Screens and status over MQTT">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.mqtt/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-http" version="${project.version}" description="The HTTP API and the web page">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.http/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-keys" version="${project.version}" description="Keys on GPIO lines and input devices">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.keys/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-alarms" version="${project.version}" description="Alarms that wait to be acknowledged">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.alarms/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-menus" version="${project.version}" description="Menus from configuration files">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.menus/${project.version}</bundle>
  </feature>
  <feature name="lcdgate-modbus" version="${project.version}" description="Values from Modbus devices, and a Modbus TCP server">
    <feature>lcdgate-base</feature>
    <bundle>mvn:lcdgate/lcdgate.modbus/${project.version}</bundle>
  </feature>
  <feature name="lcdgate" version="${project.version}" description="All of lcdgate">
    <feature>lcdgate-driver-hd44780</feature>
    <feature>lcdgate-driver-st7036</feature>
    <feature>lcdgate-driver-aip31068</feature>
    <feature>lcdgate-driver-sbn1661</feature>
    <feature>lcdgate-driver-ssd1306</feature>
    <feature>lcdgate-driver-st7565</feature>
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
    <feature>lcdgate-keys</feature>
    <feature>lcdgate-alarms</feature>
    <feature>lcdgate-menus</feature>
    <feature>lcdgate-modbus</feature>
  </feature>
</features>
