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
  <artifactId>lcdgate.core</artifactId>
  <description>Picks, renders and writes screens, and mends faults</description>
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
      <artifactId>lcdgate.support.store</artifactId>
    </dependency>
    <!-- Embedded: see bnd.bnd. -->
    <dependency>
      <groupId>io.nayuki</groupId>
      <artifactId>qrcodegen</artifactId>
      <version>1.8.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>
</project>
