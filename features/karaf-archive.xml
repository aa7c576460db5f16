<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacked in Karaf's folder, this makes the features installable without a network. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>karaf</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>karaf-features.xml</source>
      <outputDirectory>system/lcdgate/features/${project.version}</outputDirectory>
      <destName>features-${project.version}-features.xml</destName>
      <fileMode>0644</fileMode>
      <filtered>true</filtered>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>system/${artifact.groupIdPath}/${artifact.artifactId}/${artifact.version}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <excludes>
        <exclude>*:*:pom</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.configadmin</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
