<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relaylab</groupId>
    <artifactId>relaylab</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>framework-results</artifactId>
  <description>Stores trials in a result folder, summarises them with intervals, and packs a study.</description>

  <dependencies>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>framework-model</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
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
