<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bounds-central</artifactId>
  <description>Bounds from chords between interior points</description>
  <properties>
    <module.package>dev.corridor.bounds.central</module.package>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>factorisation</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
