<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>solver-ojalgo</artifactId>
  <description>The pure Java back end</description>
  <properties>
    <module.package>dev.corridor.solver.ojalgo</module.package>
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
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
