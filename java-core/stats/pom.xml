<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pbfj</groupId>
    <artifactId>pbfj-java</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pbfj-stats</artifactId>
  <name>pbfj stats</name>
  <description>Numbers to Bayes factors, estimates and plans</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
