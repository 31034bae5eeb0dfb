<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.corridor</groupId>
    <artifactId>corridor</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>property-tests</artifactId>
  <description>Soundness of every method on every back end</description>
  <properties>
    <!-- The tests of the engine that need a solver are here, and use the oracle of the contracts. -->
    <module.package>dev.corridor.(refinement|fixtures)</module.package>
    <solver.libraries.allowed>true</solver.libraries.allowed>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>analysis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.corridor</groupId>
      <artifactId>test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Built first, but kept off the class path: the tests load it as a plugin. -->
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>example-plugin</artifactId>
      <version>1.0.0</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <!-- The longest suites have late names, and one fork would be left alone with them. -->
          <runOrder>reversealphabetical</runOrder>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
