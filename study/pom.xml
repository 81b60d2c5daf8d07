<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.webpanel</groupId>
    <artifactId>webpanel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>webpanel-study</artifactId>
  <description>The public entry points, and sweeps on threads and Slurm</description>

  <properties>
    <module.name>org.webpanel.study</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.webpanel</groupId>
      <artifactId>webpanel-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
