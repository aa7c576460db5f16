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
  <artifactId>lcdgate.shell</artifactId>
  <description>The lcd: commands</description>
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
      <artifactId>lcdgate.support.frontend</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>lcdgate</groupId>
      <artifactId>lcdgate.testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
