<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>solver-ortools</artifactId>
  <description>The GLOP, SCIP, CLP and CBC back ends</description>
  <properties>
    <module.package>dev.corridor.solver.ortools</module.package>
    <solver.libraries.allowed>true</solver.libraries.allowed>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
