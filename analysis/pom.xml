<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.webpanel</groupId>
    <artifactId>webpanel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>webpanel-analysis</artifactId>
  <description>One run, the load limit and the worst shape</description>

  <properties>
    <module.name>org.webpanel.analysis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.webpanel</groupId>
      <artifactId>webpanel-postprocess</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
