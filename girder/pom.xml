<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.webpanel</groupId>
    <artifactId>webpanel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>webpanel-girder</artifactId>
  <description>Design checks of the whole girder</description>

  <properties>
    <module.name>org.webpanel.girder</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.webpanel</groupId>
      <artifactId>webpanel-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
