<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reajuste</groupId>
    <artifactId>reajuste</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>reajuste-engine</artifactId>
  <description>Immutable records and the kernel. It knows every mechanism and no country.</description>
</project>
