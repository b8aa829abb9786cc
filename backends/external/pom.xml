<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.uavc</groupId>
    <artifactId>uavc-parent</artifactId>
    <version>2.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>uavc-backend-external</artifactId>
  <description>The backends that run CVXPY's solvers in a Python process</description>

  <dependencies>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-backend-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.uavc</groupId>
      <artifactId>uavc-backend-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
