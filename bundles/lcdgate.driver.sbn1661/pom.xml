<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lcdgate</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>lcdgate.driver.sbn1661</artifactId>
  <description>Driver for the SBN1661 and SED1520</description>
  <dependencies>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.api</artifactId>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.spi</artifactId>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.support.paged</artifactId>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.testkit.core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.transport.gpio</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.transport.mcp230xx</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
