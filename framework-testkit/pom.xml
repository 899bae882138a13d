<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relaylab</groupId>
    <artifactId>relaylab</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>framework-testkit</artifactId>
  <description>The contracts of the extension points, as JUnit 5 tests that a plugin inherits.</description>

  <dependencies>
    <dependency>
      <groupId>org.relaylab</groupId>
      <artifactId>framework-contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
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
