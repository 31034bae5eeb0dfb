<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>solver-api</artifactId>
  <description>Sparse programs and the interface that a back end implements</description>
  <properties>
    <module.package>dev.corridor.solver</module.package>
  </properties>
</project>
