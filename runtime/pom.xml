<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lcdgate</groupId>
    <artifactId>parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>runtime</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>testing/lcdgate.testkit.core</module>
    <module>testing/lcdgate.testkit</module>
    <module>testing/lcdgate.testkit.felix</module>
    <module>gateway/lcdgate.launcher</module>
    <module>gateway/lcdgate.gateway</module>
    <module>gateway/lcdgate.console</module>
    <module>gateway/lcdgate.commandline</module>
    <module>gateway/distribution</module>
  </modules>
  <profiles>
    <!-- Nothing that ships needs these, so -DskipTests leaves them out; -Pchecks brings them back. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <modules>
        <module>examples/bundles</module>
        <module>testing/lcdgate.itest</module>
        <module>bench</module>
      </modules>
    </profile>
  </profiles>
</project>
