<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.webpanel</groupId>
    <artifactId>webpanel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>webpanel-solver</artifactId>
  <description>Energies, their discretisation, the load path and error control</description>

  <properties>
    <module.name>org.webpanel.solver</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.webpanel</groupId>
      <artifactId>webpanel-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
