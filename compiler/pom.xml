<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.uavc</groupId>
    <artifactId>uavc-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>uavc-compiler</artifactId>
  <description>From a syntax tree to a checked mission, and from a mission to conic programs</description>

  <dependencies>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-inputs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-ir</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-backend-sparse</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
