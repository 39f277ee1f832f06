<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pbfj</groupId>
    <artifactId>pbfj-java</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pbfj-core</artifactId>
  <name>pbfj core</name>
  <description>Text, sheets and files to Bayes factors, and those to words and columns</description>

  <dependencies>
    <dependency>
      <groupId>org.pbfj</groupId>
      <artifactId>pbfj-stats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The last release that needs no further library. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.10.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
    </dependency>
    <dependency>
      <!-- Notebook resolvers fetch optional dependencies too, so these two exclude theirs. -->
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <exclusions>
        <exclusion>
          <groupId>org.bouncycastle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-logging</groupId>
          <artifactId>commons-logging</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>commons-logging</groupId>
      <artifactId>commons-logging</artifactId>
      <version>1.4.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots combine.children="append">
                <root>${project.basedir}/src/fixtures/java</root>
                <!-- The example's own pom is a user's, so Error Prone reads it here. -->
                <root>${project.basedir}/../../examples/java/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
