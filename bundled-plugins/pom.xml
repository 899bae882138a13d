<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relaylab</groupId>
    <artifactId>relaylab</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bundled-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The list of the plugins that come with relaylab. A project that depends on it gets them all.</description>

  <dependencies>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-allocators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-channels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-external</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-metrics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-objectives</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-protocols</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>plugins-states</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
