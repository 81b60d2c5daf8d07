<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.webpanel</groupId>
    <artifactId>webpanel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>webpanel-verification</artifactId>
  <description>Reference cases and benchmarks, through the public API</description>

  <properties>
    <module.name>org.webpanel.verification</module.name>
    <!-- These tests are mostly arithmetic, which needs the optimising compiler early. -->
    <test.jvm/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.webpanel</groupId>
      <artifactId>webpanel-study</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The study runs the very case files that users see. -->
      <resource>
        <directory>../examples/maeda-okura-1981</directory>
        <targetPath>org/webpanel/verification/internal/maeda-okura-1981</targetPath>
      </resource>
      <resource>
        <directory>../examples</directory>
        <includes>
          <include>*-girder.toml</include>
        </includes>
        <targetPath>org/webpanel/verification/internal</targetPath>
      </resource>
    </resources>
  </build>
</project>
