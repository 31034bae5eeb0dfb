<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>branch-and-bound</artifactId>
  <description>The anytime refinement of a band</description>
  <properties>
    <module.package>dev.corridor.refinement</module.package>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>gate</artifactId>
    </dependency>
  </dependencies>
</project>
