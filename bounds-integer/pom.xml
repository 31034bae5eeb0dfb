<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bounds-integer</artifactId>
  <description>Bounds on mixed-integer programs, from fixed assignments and tilted relaxations</description>
  <properties>
    <module.package>dev.corridor.bounds.integer</module.package>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>toolkit</artifactId>
    </dependency>
  </dependencies>
</project>
