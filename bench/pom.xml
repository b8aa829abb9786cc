<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.uavc</groupId>
  <artifactId>uavc-bench-build</artifactId>
  <version>2.0.0</version>
  <packaging>pom</packaging>
  <description>Builds the benchmark with the project, so that the default build needs no JMH</description>

  <modules>
    <module>..</module>
    <module>jvm</module>
  </modules>
</project>
