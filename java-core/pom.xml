<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pbfj</groupId>
    <artifactId>pbfj-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pbfj-java</artifactId>
  <packaging>pom</packaging>
  <name>pbfj in Java</name>
  <description>What the builds of the three Java modules share</description>

  <modules>
    <module>stats</module>
    <module>readers</module>
    <module>app</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <!-- Exporting JSpecify's module would make every user's compiler need it. -->
              <id>default-compile</id>
              <configuration>
                <compilerArgs combine.children="append">
                  <arg>-Xlint:-exports</arg>
                </compilerArgs>
              </configuration>
            </execution>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <compileSourceRoots>
                  <root>${project.basedir}/src/test/java</root>
                  <root>${project.basedir}/../stats/src/fixtures/java</root>
                </compileSourceRoots>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
          <executions>
            <execution>
              <!-- These tests start programs that use the jars, so they run after packaging. -->
              <id>jar-test</id>
              <phase>integration-test</phase>
              <goals>
                <goal>test</goal>
              </goals>
              <configuration>
                <includes>
                  <include>**/*IT.java</include>
                </includes>
                <systemPropertyVariables>
                  <pbfj.jar>${project.build.directory}/${project.build.finalName}.jar</pbfj.jar>
                </systemPropertyVariables>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <excludePackageNames>org.pbfj.base,org.pbfj.numeric,org.pbfj.read,org.pbfj.read.*,org.pbfj.show</excludePackageNames>
              <!-- Javadoc 17 fails on the page of uses where a hidden member names an internal class. -->
              <use>false</use>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
