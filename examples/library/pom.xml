<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses Corridor as a library. Run "mvn install" in Corridor's checkout,
     then "mvn compile exec:java" here; add -Ppure-java to leave out the native back ends. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>battery-study</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <corridor.version>1.0.0</corridor.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>analysis</artifactId>
      <version>${corridor.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>pure-java</id>
      <dependencies>
        <dependency>
          <groupId>dev.corridor</groupId>
          <artifactId>analysis</artifactId>
          <version>${corridor.version}</version>
          <exclusions>
            <exclusion>
              <groupId>dev.corridor</groupId>
              <artifactId>solver-highs</artifactId>
            </exclusion>
            <exclusion>
              <groupId>dev.corridor</groupId>
              <artifactId>solver-ortools</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <mainClass>org.example.BatteryStudy</mainClass>
          <cleanupDaemonThreads>false</cleanupDaemonThreads>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
